{extends 'layout.tpl'}
{block name=body}
{config_load 'pages.conf' section='home'}
<h1>{#greeting#}, {$user}</h1>
{if isset($smarty.get.q)}<p>{$smarty.get.q|escape:'url'}</p>{/if}{$smarty.get.page|default:1}
{include 'prices.tpl'}
{/block}
