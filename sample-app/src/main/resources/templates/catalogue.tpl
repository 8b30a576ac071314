{* @model com.example.shop.catalogue.CataloguePage *}
{extends 'layout.tpl'}

{block title}{trans}Catalogue{/trans}{/block}

{block content}
  {shipping->freeFrom assign=limit}
  <section class="hero">
    <div>
      <h1>{trans}Pottery for every day{/trans}</h1>
      <p>{trans}Stoneware in eight glazes. Shipping is free from {$limit|price}.{/trans}</p>
    </div>
    <form action="{url '/'}" role="search">
      <input type="search" name="q" value="{$q}" placeholder="{trans}Search{/trans}" aria-label="{trans}Search{/trans}"
             hx-get="{url '/search'}" hx-trigger="input changed delay:150ms" hx-target="#results" hx-sync="this:replace">
    </form>
  </section>

  <section id="results" aria-live="polite">
    {* The view "catalogue :: results" prints this block alone. *}
    {block results}
      {$found = $products|count}
      {if $q !== ''}
        <p class="muted">{trans count=$found}{$found} product matches “{$q}”.{plural}{$found} products match “{$q}”.{/trans}</p>
      {/if}
      <ul class="products">
        {foreach $products as $product}
          <li>{product_card product=$product}</li>
        {/foreach}
      </ul>
    {/block}
  </section>
{/block}
