{params com.example.shop.catalogue.Product $product}
<a href="{url '/products/{slug}' slug=$product.slug}">
  {picture product=$product}
  <h2>{$product.name}</h2>
  <span>{$product.price|price}</span>
</a>
