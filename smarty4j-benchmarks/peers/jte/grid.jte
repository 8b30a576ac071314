@import io.github.smarty4j.benchmarks.engine.GridPlugins
@param io.github.smarty4j.benchmarks.page.Models.Grid m
<!DOCTYPE html>
<html lang="en">
<head><meta charset="utf-8"><title>${m.title()}</title></head>
<body>
!{var toolbar = @`<nav><a href="${m.base()}/0/export">${GridPlugins.translate("export")}</a> <b>${m.orders().size()}</b></nav>`;}
@template.grid.panel(title = m.title(), body = @`
${toolbar}
<table>
!{int i = 0;}
@for(var order : m.orders())
@template.grid.row(m = m, order = order, odd = ++i % 2 == 1)
@endfor
</table>
${toolbar}
`)
</body>
</html>
