{foreach $rows as $row}
<li>{card title=$row.name}<p>{$row.name} costs {$row.cents} cents.</p>{/card}</li>
{/foreach}
