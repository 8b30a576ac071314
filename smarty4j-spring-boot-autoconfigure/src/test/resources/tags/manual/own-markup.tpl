{form 'order'}
  {$size = form_field('size')}
  <size-picker name="{$size.name}" value="{$size.value}"{if $size.errors} invalid{/if}></size-picker>
  {foreach form_errors('*') as $error}<p>{$error}</p>{/foreach}
{/form}
