<ul>
{foreach $prices as $cents}
  <li>{$cents|price}</li>
{/foreach}
</ul>
