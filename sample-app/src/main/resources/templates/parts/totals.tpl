{shipping->cost subtotal=$bill.subtotal assign=shipping}
<dl class="totals">
  <dt>{trans}Subtotal{/trans}</dt>
  <dd>{$bill.subtotal|price}</dd>
  <dt>{trans}Shipping{/trans}</dt>
  <dd>{if $shipping > 0}{$shipping|price}{else}{trans}Free{/trans}{/if}</dd>
  <dt>{trans}Total{/trans}</dt>
  <dd id="total">{($bill.subtotal + $shipping)|price}</dd>
</dl>
