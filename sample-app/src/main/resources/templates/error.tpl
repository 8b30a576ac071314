{* @var int $status *}
{extends 'layout.tpl'}

{block title}{trans}Error {$status}{/trans}{/block}

{block content}
  <section class="panel narrow">
    <p class="status">{$status}</p>
    {block explanation}
      <h1>{trans}Something went wrong{/trans}</h1>
    {/block}
    <a class="button" href="{url '/'}">{trans}Back to the catalogue{/trans}</a>
  </section>
{/block}
