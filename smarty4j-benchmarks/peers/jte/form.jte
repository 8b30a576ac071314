@import io.github.smarty4j.benchmarks.engine.PeerModifiers
@param io.github.smarty4j.benchmarks.page.Models.Form m
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <title>${m.title()}</title>
</head>
<body>
  <h1>${m.title()}</h1>
  <form method="post" action="/bookings">
    <input type="hidden" name="token" value="${m.token()}">
!{int i = 0;}
@for(var guest : m.guests())
    <div class="${++i % 2 == 1 ? "odd" : "even"}">
@template.form.fieldset(legend = guest.name(), body = @`
      @template.form.field(name = "name" + guest.id(), label = "Name", value = guest.name())
      @template.form.field(name = "email" + guest.id(), label = "E-mail", type = "email", value = guest.email(), error = guest.error())
      @template.form.field(name = "phone" + guest.id(), label = "Phone", type = "tel", value = guest.phone())
      <p>Paid by card ${PeerModifiers.mask(guest.card(), 4)}</p>
      <select name="country${guest.id()}">
@for(var country : m.countries().entrySet())
<option value="${country.getKey()}" selected="${country.getKey().equals(guest.country())}">${country.getValue()}</option>
@endfor
      </select>
      <p>
@for(var ticket : m.tickets().entrySet())
<label><input type="radio" name="ticket${guest.id()}" value="${ticket.getKey()}" checked="${ticket.getKey().equals(guest.ticket())}" />${ticket.getValue()}</label>
@endfor
      </p>
      <p>
@for(var topic : m.topics().entrySet())
<label><input type="checkbox" name="topics${guest.id()}[]" value="${topic.getKey()}" checked="${guest.topics().contains(topic.getKey())}" />${topic.getValue()}</label>
@endfor
      </p>
      <textarea name="notes${guest.id()}">${guest.notes()}</textarea>
`)
    </div>
@endfor
    <button>Book ${m.guests().size()} places</button>
  </form>
</body>
</html>
