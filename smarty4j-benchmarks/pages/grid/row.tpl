{capture assign=actions}<a href="{link action='edit' id=$order.id}">{'edit'|translate}</a>{/capture}
{$target = "order-{$order.id}"}
<tr id="{$target}" class="{cycle values='odd,even'}{if in_array($order.status, ['returned', 'on_hold'])} alert{/if}">
  <td>{$order.id|string_format:'%07d'}</td>
  <td><a href="{'mailto:'|cat:$order.email}">{$order.customer|capitalize}</a></td>
  <td><a href="tel:{$order.phone|regex_replace:'/[^0-9+]+/':''}">{$order.phone}</a></td>
  <td>{$order.sku|replace:'_':'-'|upper}</td>
  <td>{$order.placed|date_format:'%Y-%m-%d %H:%M'}</td>
  <td>{$order.quantity} × {$order.price|string_format:'%.2f'}</td>
  <td>{math equation='price * quantity * (1 + tax / 100)' price=$order.price quantity=$order.quantity tax=20 format='%.2f'}</td>
  <td>{$order.coupon|default:'none'|lower|cat:' / ':$order.status}</td>
  <td>{$order.note|strip_tags|trim|truncate:50}</td>
  <td>{$order.tags|join:', '}</td>
  <td>{html_options name="status[{$order.id}]" options=$statuses selected=$order.status}</td>
  <td>{$actions nofilter}</td>
</tr>
