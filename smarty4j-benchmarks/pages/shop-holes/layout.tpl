{extends file="base.tpl"}
{block name=body}
  <header>
    <a class="logo" href="/">{$site.name|upper}</a>
    <p class="account">Hello, {$visitor}! <a href="/cart">{$user.cart.count} items, €{$total|number_format:2}</a></p>
  </header>
  <nav>
{include file="menu.tpl" entries=$menu}
  </nav>
  <main>
{block name=content}{/block}
  </main>
{/block}
