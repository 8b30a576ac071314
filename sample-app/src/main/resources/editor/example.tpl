<body style="font-family: Georgia, serif; margin: 2em">
<h2>Hello {$user|capitalize},</h2>
<p>These cost less than {25|price}:</p>
<ul>
{foreach $products as $product}
  {if $product.price < 25}
    <li style="color: {$product.glaze}">
      {$product.name}, {$product.price|price}
    </li>
  {/if}
{/foreach}
</ul>
