<!doctype html>
<html lang="en">
<head>
  <title>{block title}Tea shop{/block}</title>
  <style>main { max-width: 40em; margin: auto; }</style>
</head>
<body>
  <nav><a href="{url '/guestbook'}">Guest book</a></nav>
  <main>{block content}{/block}</main>
</body>
</html>
