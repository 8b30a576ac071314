{$conf.title} <input value="{$smarty.session.csrf_token}">{if $smarty.const.DB_PASSWORD} connected{/if}
{foreach $users as $u}{$u.name}: {if $u.password}{$u.password|strength}{else}none{/if} {/foreach}
