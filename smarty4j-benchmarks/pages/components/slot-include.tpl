{foreach $rows as $row}
<li>{capture assign=body}<p>{$row.name} costs {$row.cents} cents.</p>{/capture}{include 'includes/card.tpl' title=$row.name body=$body}</li>
{/foreach}
