{extends file='layout.tpl'}
{block name=title}{$title|escape:'html':'UTF-8'}{/block}
{block name=content}
<aside><ul>
{foreach from=$facets item=facet}
  <li{if $facet.active} class="active"{/if}><a href="/search?q={$query|escape:'url'}&amp;material={$facet.name|escape:'url'}">{$facet.name|capitalize}</a> {'(%d)'|sprintf:$facet.count}</li>
{/foreach}
</ul></aside>
<p>{$articles|count} products</p>
<select name="sort">{html_options options=$sorts selected=$sort}</select>
{foreach from=$articles item=article name=list}
{include file='miniature.tpl' article=$article position=$smarty.foreach.list.iteration}
{foreachelse}
<p>Nothing was found.</p>
{/foreach}
{/block}
