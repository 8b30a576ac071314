<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <title>{block name=title}{$site}{/block}</title>
{block name=head}  <link rel="stylesheet" href="/css/site.css">{/block}
</head>
<body>
{block name=body}{/block}
</body>
</html>
