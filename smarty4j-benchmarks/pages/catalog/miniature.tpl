{assign var=anchor value='product-'|cat:$article.id}
<article id="{$anchor}" class="miniature {cycle values='first,middle,last'}" data-position="{$position}" data-colours="{$article.colours|json_encode}">
  <a href="{$article.url|escape:'html':'UTF-8'}"><img src="/thumbs/{$article.image|basename}" alt="{$article.name|escape:'html':'UTF-8'}" loading="lazy"></a>
{if !empty($article.flags)}
  <ul class="flags">{foreach $article.flags as $flag}<li class="{$flag}">{$flag|replace:'_':' '}</li>{/foreach}</ul>
{/if}
  <h2><a href="{$article.url|escape:'html':'UTF-8'}">{$article.name|truncate:30:'...'}</a></h2>
  <p class="brand">{$article.brand|default:'Our own make'|escape}</p>
  <p class="summary">{$article.summary|strip_tags:false|truncate:90}</p>
  <p class="price">€{$article.price|number_format:2}</p>
{if isset($article.oldPrice)}
  <p class="was"><del>€{$article.oldPrice|number_format:2}</del></p>
{/if}
{if $article.stock == 0}
  <p class="stock none">Sold out</p>
{elseif $article.stock < 5}
  <p class="stock low">{'Only %d left'|sprintf:$article.stock}</p>
{else}
  <p class="stock">In stock</p>
{/if}
{if $article.colours|count > 1}
  <p class="variants">{$article.colours|count} colours</p>
{/if}
  <p class="meta"><a href="#{$anchor}-reviews">{$article.reviews} reviews</a> since {$article.added|date_format:'%B %Y'}</p>
</article>
