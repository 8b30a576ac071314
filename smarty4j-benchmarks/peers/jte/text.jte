@param io.github.smarty4j.benchmarks.page.Models.Text m
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <title>${m.title()}</title>
</head>
<body>
  <h1>${m.title()}</h1>
@for(var comment : m.comments())
  <article id="c${comment.id()}">
    <h2>${comment.author()}</h2>
    <p>${comment.body()}</p>
  </article>
@endfor
</body>
</html>
