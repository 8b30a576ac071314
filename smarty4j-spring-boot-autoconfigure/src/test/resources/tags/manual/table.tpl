<table>
  <tr><th>{sort_link $orders 'total'}Total{/sort_link}</th></tr>
  {foreach $orders.content as $order}<tr><td>{$order.total}</td></tr>{/foreach}
</table>
{page_links $orders class='pager' aria-label='Pages'}
