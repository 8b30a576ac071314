{foreach $rows as $row}
<li>{price label=$row.name cents=$row.cents}</li>
{/foreach}
