@import gg.jte.Content
@param io.github.smarty4j.benchmarks.page.Models.Journal m
@param Content title
@param Content head
@param Content body
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <title>${title}${m.site()}</title>
  <link rel="stylesheet" href="/css/site.css">${head}
</head>
<body>
${body}
</body>
</html>
