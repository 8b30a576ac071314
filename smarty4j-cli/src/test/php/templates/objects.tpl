{$tea->name} {$tea['name']} {$tea->maker->name} {$tea} {"<$tea>"} {$tea|label}
{$tea->pack(2, 'box')} {$tea->pack(2, 'box')} {if isset($tea->missing->name)}yes{else}no{/if} {$tea->gone|default:'-'}
{foreach $tea as $key => $value}{$key}={$value} {/foreach}{$tea|count} {$tea|json_encode}
{foreach $rows as $key => $value}{$key}{$value}{/foreach}
{$point->x} {$point->y[0]->name} {$day|date_format:'Y-m-d H:i'}
