
{$smarty.template} {include "parts/name.tpl"} {$smarty.version}
{function twig}x{/function}{twig}{if !$user}{leave}{$user|label}{times count=1}{/times}{/if}
