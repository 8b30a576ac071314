{assign var=id value="id_`$field.name`"}
<div class="field {cycle values='odd,even'}{if !empty($field.error)} invalid{/if}">
  <label for="{$id}">{$field.label|ucfirst|escape}{if $field.required} <abbr title="required">*</abbr>{/if}</label>
{if $field.kind == 'select'}
  <select id="{$id}" name="{$field.name}">{html_options options=$languages selected=$field.value}</select>
{elseif $field.kind == 'radio'}
  {html_radios name=$field.name options=$answers selected=$field.value separator='<br>'}
{elseif $field.kind == 'checkbox'}
  {html_checkboxes name=$field.name options=$channels selected=$field.chosen separator='<br>'}
{elseif $field.kind == 'textarea'}
  <textarea id="{$id}" name="{$field.name}">{$field.value|default:''|escape}</textarea>
  <small>{'%d of %d characters'|sprintf:($field.value|count_characters:true):500}</small>
{else}
  <input type="{$field.kind}" id="{$id}" name="{$field.name}" value="{$field.value|default:''|escape}">
{/if}
{if isset($field.help)}
  <p class="help">{$field.help|escape:'force'|nl2br nofilter}</p>
{/if}
{if !empty($field.error)}
  <p class="error">{$field.error|escape}</p>
{/if}
</div>
