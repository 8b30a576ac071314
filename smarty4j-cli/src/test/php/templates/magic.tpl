{$menu->class|default:'none'} {$menu->toString()}
{if isset($menu->clicks)}{$menu->clicks}{/if} {$menu->click()} {if !empty($menu->clicks)}{$menu->clicks}{/if}
{$list|count} {$list[1]} {foreach $list as $item}{$item} of {$item@total}{break}{/foreach}
{include 'parts/announcing.tpl'} {$news}
