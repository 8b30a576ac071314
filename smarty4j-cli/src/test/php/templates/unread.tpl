{if isset($conf) && $conf}{$conf.$key}{/if} {if $smarty.session}{#colour#}{/if} The config has a door.
{$plain->title} {$plain->part.title} {$tea.part.title} {Vat::$office.town}
<a href="//teashop99.example">{foreach $all as $name => $value}{$name}{/foreach}{$all.password.label}</a>
