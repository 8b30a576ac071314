{$links = page_links($orders)}
{foreach $links.pages as $page}
  {if !$page}<li>…</li>
  {elseif $page.current}<li class="active">{$page.number}</li>
  {else}<li><a href="{$page.url}">{$page.number}</a></li>{/if}
{/foreach}
{if $links.next}<li><a href="{$links.next}">Older</a></li>{/if}
