{* @var com.example.shop.catalogue.Product $product *}
{extends 'layout.tpl'}

{block title}{$product.name}{/block}

{block content}
  <article class="columns product">
    {picture product=$product}
    <div>
      <a href="{url '/'}">← {trans}Catalogue{/trans}</a>
      <h1>{$product.name}</h1>
      <p class="price">{$product.price|price}</p>
      <p>{$product.description}</p>
      <form class="row" method="post" action="{url '/cart/{slug}' slug=$product.slug}">
        {csrf_field}
        <input type="number" name="quantity" value="1" min="1" max="99" aria-label="{trans}Quantity{/trans}">
        <button>{trans}Add to cart{/trans}</button>
      </form>
    </div>
  </article>
{/block}
