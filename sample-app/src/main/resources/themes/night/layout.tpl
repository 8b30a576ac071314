{* A template that extends its own name continues in the next directory: here, the shared layout. *}
{extends 'layout.tpl'}

{block styles append}
  <link rel="stylesheet" href="{url '/css/night.css'}">
{/block}

{block theme_switch}<a href="{url '' theme='day'}">{trans}Day theme{/trans}</a>{/block}
