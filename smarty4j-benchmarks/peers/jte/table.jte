@param io.github.smarty4j.benchmarks.page.Models.Table m
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${m.title()}</title>
  <link rel="stylesheet" href="/assets/css/reset.css">
  <link rel="stylesheet" href="/assets/css/quotes.css">
  <link rel="icon" href="/assets/img/icon.svg" type="image/svg+xml">
  <script src="/assets/js/sortable.js" defer></script>
</head>
<body>
  <h1>${m.title()}</h1>
  <table class="quotes sortable">
    <thead>
      <tr><th>No.</th><th>Code</th><th>Company</th><th>Volume</th><th>Price</th><th>Change</th><th>Percent</th></tr>
    </thead>
    <tbody>
!{int i = 0;}
@for(var row : m.rows())
      <tr class="${++i % 2 == 1 ? "odd" : "even"}">
        <td>${i}</td>
        <td><a href="/quotes/${row.code()}">${row.code()}</a></td>
        <td><a href="${row.url()}">${row.name()}</a></td>
        <td>${row.volume()}</td>
        <td><strong>${row.price()}</strong></td>
@if(row.change() < 0)
        <td class="down">${row.change()}</td>
        <td class="down">${row.percent()}%</td>
@else
        <td class="up">${row.change()}</td>
        <td class="up">${row.percent()}%</td>
@endif
      </tr>
@endfor
    </tbody>
  </table>
  <p class="note">Prices are delayed by fifteen minutes.</p>
</body>
</html>
