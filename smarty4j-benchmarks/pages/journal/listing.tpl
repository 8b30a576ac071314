{extends file="section.tpl"}
{block name=head append}<link rel="alternate" href="/news/feed">{/block}
{block name=content}
      <ol>
{foreach $entries as $entry}
        <li id="e{$entry.id}">{block name=entry}<h2><a href="/news/{$entry.id}">{$entry.title}</a></h2>{/block}</li>
{/foreach}
      </ol>
{/block}
