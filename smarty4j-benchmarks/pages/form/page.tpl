<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <title>{$title}</title>
</head>
<body>
  <h1>{$title}</h1>
  <form method="post" action="/bookings">
    <input type="hidden" name="token" value="{$token}">
{foreach $guests as $guest}
    <div class="{cycle values='odd,even'}">
{fieldset legend=$guest.name}
      {field name="name{$guest.id}" label='Name' value=$guest.name}
      {field name="email{$guest.id}" label='E-mail' type='email' value=$guest.email error=$guest.error}
      {field name="phone{$guest.id}" label='Phone' type='tel' value=$guest.phone}
      <p>Paid by card {$guest.card|mask:4}</p>
      <select name="country{$guest.id}">{html_options options=$countries selected=$guest.country}</select>
      <p>{html_radios name="ticket{$guest.id}" options=$tickets selected=$guest.ticket}</p>
      <p>{html_checkboxes name="topics{$guest.id}" options=$topics selected=$guest.topics}</p>
      <textarea name="notes{$guest.id}">{$guest.notes}</textarea>
{/fieldset}
    </div>
{/foreach}
    <button>Book {$guests|count} places</button>
  </form>
</body>
</html>
