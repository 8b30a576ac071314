<title>{$conf.title} {$smarty.const.SHOP|escape}</title>
{block name=body}{/block}
<footer class="{#colour#}">{$smarty.session.name}</footer>
