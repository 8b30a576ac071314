{* @var String $language *}
{* @var Boolean? $swap set when the counter is sent alone, for htmx to swap in *}
<!doctype html>
<html lang="{$language}">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  {* It stays the same for as long as the page is served from the cache. *}
  <meta name="render-id" content="{uniqid()}">
  <title>{block title}{/block} · {trans}Sample Shop{/trans}</title>
  <link rel="icon" href="{url '/images/icon.svg'}">
  {block styles}
    <link rel="stylesheet" href="{url '/css/shop.css'}">
  {/block}
  <script src="{url '/webjars/htmx.org/dist/htmx.min.js'}" defer></script>
</head>
<body>
  <header>
    <a class="brand" href="{url '/'}"><img src="{url '/images/icon.svg'}" alt="">{trans}Sample Shop{/trans}</a>
    <nav>
      <a href="{url '/editor'}">{trans}Template editor{/trans}</a>
      <a href="{url '/orders'}">{trans}Orders{/trans}</a>
      {if authorized('isAuthenticated()')}
        {form action='/logout'}
          <span id="user">{current_user}</span> <button class="link">{trans}Log out{/trans}</button>
        {/form}
      {else}
        <a href="{url '/login'}">{trans}Log in{/trans}</a>
      {/if}
      <a class="cart" href="{url '/cart'}">{trans}Cart{/trans} {block cart_count}<b id="cart-count"{if isset($swap)} hx-swap-oob="true"{/if}>{cart_count}</b>{/block}</a>
    </nav>
  </header>

  <main>
    {block content}{/block}
  </main>

  <footer>
    <span>{trans}A sample for smarty4j. Nothing here is for sale.{/trans}</span>
    <nav>
      {foreach ['en' => 'English', 'de' => 'Deutsch', 'ja' => '日本語'] as $code => $name}
        <a href="{url '' lang=$code}" lang="{$code}"{if $code == $language} aria-current="true"{/if}>{$name}</a>
      {/foreach}
      {block theme_switch}<a href="{url '' theme='night'}">{trans}Night theme{/trans}</a>{/block}
    </nav>
  </footer>
</body>
</html>
