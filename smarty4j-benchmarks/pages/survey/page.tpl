<!DOCTYPE html>
<html lang="en">
<head><meta charset="utf-8"><title>{$title|escape}</title></head>
<body>
<form method="post" action="/settings">
<input type="hidden" name="token" value="{$token|escape}">
{counter start=0 print=false}{foreach from=$groups item=group}
<fieldset><legend>{counter}. {$group.title|capitalize|escape}</legend>
{foreach from=$group.fields item=field}
{include file='field.tpl'}
{/foreach}
</fieldset>
{/foreach}
<p>Last saved on {$saved|date_format:'%d %b %Y'}</p>
</form>
</body>
</html>
