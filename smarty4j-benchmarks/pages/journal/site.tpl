{extends file="document.tpl"}
{block name=body}
  <nav>{block name=trail}<a href="/">{$site}</a>{/block}</nav>
  <main>{block name=main}{/block}</main>
  <footer>© {$updated|date_format:'%Y'} {$site}</footer>
{/block}
