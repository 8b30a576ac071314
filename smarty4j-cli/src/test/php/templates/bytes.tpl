{foreach $values as $v}[{$v}]{/foreach} {foreach $keys as $k => $v}{$k}={$v} {/foreach}
