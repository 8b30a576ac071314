<!DOCTYPE html>
<html lang="en">
<head><meta charset="utf-8"><title>{block name=title}{/block}</title></head>
<body>
<main>{block name=content}{/block}</main>
</body>
</html>
