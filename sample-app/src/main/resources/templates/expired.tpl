{extends 'layout.tpl'}

{block title}{trans}Your session has expired{/trans}{/block}

{block content}
  <section class="panel narrow">
    <h1>{trans}Your session has expired{/trans}</h1>
    <p role="alert">{trans}The page was open for too long, so your form was not accepted. Please try again.{/trans}</p>
    <a class="button" href="{url '/'}">{trans}Back to the catalogue{/trans}</a>
  </section>
{/block}
