@param io.github.smarty4j.benchmarks.page.Models.Shop m
@param gg.jte.Content title
@param gg.jte.Content body
<!DOCTYPE html>
<html lang="${m.site().lang()}">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title} – ${m.site().name()}</title>
  <link rel="stylesheet" href="/assets/css/site.css">
  <script src="/assets/js/site.js" defer></script>
</head>
<body>
${body}
  <footer>
    <p>© ${m.site().year()} ${m.site().name()} · ${m.site().address().street()}, ${m.site().address().city()}</p>
    <p><a href="/terms">Terms</a> · <a href="/privacy">Privacy</a> · <a href="/contact">Contact</a></p>
  </footer>
</body>
</html>
