{* @var com.example.shop.checkout.Order $order *}
{extends 'layout.tpl'}

{block title}{trans}Thank you{/trans}{/block}

{block content}
  {card narrow}
    {slot title}{trans}Thank you, {$order.name}!{/trans}{/slot}
    <p>{trans}Order <b>{$order.number}</b> would go to:{/trans}</p>
    <address>{$order.address}</address>
    {if $order.day}
      <p>{trans}Delivery day: {$order.day|format_date:'long'}{/trans}</p>
    {/if}
    {foreach $order.lines as $line}
      <p class="item"><span>{$line.quantity} × {$line.name}</span> <span>{$line.total|price}</span></p>
    {/foreach}
    {totals subtotal=$order.subtotal shipping=$order.shipping}
    <a class="button" href="{url '/'}">{trans}Back to the catalogue{/trans}</a>
  {/card}
{/block}
