{params com.example.shop.catalogue.Product $product}
<svg class="picture" viewBox="0 0 200 160" style="color: {$product.glaze}" aria-hidden="true">
  <use href="{url '/images/pottery.svg#{shape}' shape=$product.shape}"/>
</svg>
