{extends file="listing.tpl"}
{block name=title prepend}Archive – {/block}
{block name=trail append}<b>Archive</b>{/block}
{block name=aside}{$smarty.block.parent}<p>{$entries|count} entries</p>{/block}
{block name=entry}
          {$smarty.block.parent}
          <p>{$entry.author}, <time datetime="{$entry.published|date_format:'%Y-%m-%d'}">{$entry.published|date_format:'%d %b %Y'}</time></p>
          <p>Edited on {$entry.edited|date_format:'%A at %H:%M'}</p>
{if $entry.replies > 0}
          <p>Replies: {$entry.replies}</p>
{/if}
{/block}
