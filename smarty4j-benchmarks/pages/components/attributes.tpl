{foreach $rows as $row}
<li>{button label=$row.name class='wide' data-id=$row.cents hx-post='/cart' disabled=$row.sold}</li>
{/foreach}
