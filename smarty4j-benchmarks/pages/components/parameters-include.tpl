{foreach $rows as $row}
<li>{include 'includes/price.tpl' label=$row.name cents=$row.cents currency='EUR'}</li>
{/foreach}
