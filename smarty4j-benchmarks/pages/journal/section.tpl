{extends file="site.tpl"}
{block name=title prepend}{$section} – {/block}
{block name=head append}<link rel="stylesheet" href="/css/news.css">{/block}
{block name=trail append}<a href="/news">{$section}</a>{/block}
{block name=main}
    <section>{block name=content}{/block}</section>
    <aside>{block name=aside}<p>Updated {$updated|date_format:'%d %b %Y'}</p>{/block}</aside>
{/block}
