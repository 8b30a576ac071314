{* @var com.example.shop.cart.Bill $bill *}
{* @var String? $added *}
{extends 'layout.tpl'}

{block title}{trans}Cart{/trans}{/block}

{block content}
  <h1>{trans}Cart{/trans}</h1>
  {* If htmx is refused, as when the session has expired, the plain form leads to the page that says why. *}
  <div id="bill" aria-live="polite" hx-on::response-error="event.target.submit()">
    {* Removing a line answers with this block and the layout's counter, each run by itself. *}
    {block bill}
      {if isset($added)}
        <p class="notice" role="status">{trans}{$added} is in your cart.{/trans}</p>
      {/if}

      {if $bill.lines}
        <div class="columns wide-left">
          <ul class="lines">
            {foreach $bill.lines as $line}
              <li>
                {picture product=$line.product}
                <div>
                  <a href="{url '/products/{slug}' slug=$line.product.slug}">{$line.product.name}</a>
                  <div class="muted">{$line.quantity} × {$line.product.price|price}</div>
                </div>
                {form action='/cart/{slug}' params=['slug' => $line.product.slug] method='delete'
                      hx-post={url '/cart/{slug}' slug=$line.product.slug} hx-target='#bill'}
                  <button class="link">{trans}Remove{/trans}</button>
                {/form}
                <b>{$line.total|price}</b>
              </li>
            {/foreach}
          </ul>
          {card}
            {shipping->cost subtotal=$bill.subtotal assign=shipping}
            {totals subtotal=$bill.subtotal shipping=$shipping}
            <a class="button" href="{url '/checkout'}">{trans}Checkout{/trans}</a>
          {/card}
        </div>
      {else}
        <p>{trans}Your cart is empty.{/trans}</p>
        <a class="button" href="{url '/'}">{trans}Back to the catalogue{/trans}</a>
      {/if}
    {/block}
  </div>
{/block}
