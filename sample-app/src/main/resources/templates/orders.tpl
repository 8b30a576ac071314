{* @var org.springframework.data.domain.Page<com.example.shop.checkout.OrderSummary> $orders *}
{extends 'layout.tpl'}
{block title}{trans}Your orders{/trans}{/block}
{block content}
  <h1>{trans}Your orders{/trans}</h1>
  {paged_table id='orders' page=$orders columns=[
    'number' => 'Order'|trans, 'name' => 'Name'|trans, 'items' => 'Items'|trans, 'total' => 'Total'|trans
  ] as $order}
    {* @var com.example.shop.checkout.OrderSummary $order *}
    <td><a href="{url '/orders/{number}' number=$order.number}">{$order.number}</a></td>
    <td>{$order.name}</td>
    <td>{$order.items}</td>
    <td>{$order.total|price}</td>
    {slot empty}<p class="muted">{trans}There are no orders here.{/trans}</p>{/slot}
  {/paged_table}
  {if $orders.content}<p><a id="export" href="{url '/orders.csv'}">{trans}Download as CSV{/trans}</a></p>{/if}
{/block}
