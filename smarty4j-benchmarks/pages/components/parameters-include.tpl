{foreach $rows as $row}
<li>{include 'includes/price.tpl' label=$row.name cents=$row.cents}</li>
{/foreach}
