@import io.github.smarty4j.benchmarks.engine.PeerDates
@import io.github.smarty4j.benchmarks.engine.PeerText
@param io.github.smarty4j.benchmarks.page.Models.Survey m
<!DOCTYPE html>
<html lang="en">
<head><meta charset="utf-8"><title>${m.title()}</title></head>
<body>
<form method="post" action="/settings">
<input type="hidden" name="token" value="${m.token()}">
!{int number = 0; int row = 0;}
@for(var group : m.groups())
<fieldset><legend>${++number}. ${PeerText.capitalize(group.title())}</legend>
@for(var field : group.fields())
@template.survey.field(m = m, field = field, odd = ++row % 2 == 1)
@endfor
</fieldset>
@endfor
<p>Last saved on ${PeerDates.day(m.saved())}</p>
</form>
</body>
</html>
