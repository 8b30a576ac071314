{params java.math.BigDecimal $subtotal, java.math.BigDecimal $shipping}
<dl class="totals">
  <dt>{trans}Subtotal{/trans}</dt>
  <dd>{$subtotal|price}</dd>
  <dt>{trans}Shipping{/trans}</dt>
  <dd>{if $shipping > 0}{$shipping|price}{else}{trans}Free{/trans}{/if}</dd>
  <dt>{trans}Total{/trans}</dt>
  <dd id="total">{($subtotal + $shipping)|price}</dd>
</dl>
