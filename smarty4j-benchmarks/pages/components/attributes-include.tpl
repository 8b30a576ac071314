{foreach $rows as $row}
<li>{include 'includes/button.tpl' label=$row.name class='wide' attrs=['data-id' => $row.cents, 'hx-post' => '/cart', 'disabled' => $row.sold]}</li>
{/foreach}
