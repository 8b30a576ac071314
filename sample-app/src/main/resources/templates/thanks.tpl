{extends 'layout.tpl'}

{block title}{trans}Thank you{/trans}{/block}

{block content}
  <section class="panel narrow">
    <h1>{trans}Thank you, {$customer.name}!{/trans}</h1>
    <p>{trans}Order <b>{$number}</b> would go to:{/trans}</p>
    <address>{$customer.address}</address>
    <a class="button" href="{url '/'}">{trans}Back to the catalogue{/trans}</a>
  </section>
{/block}
