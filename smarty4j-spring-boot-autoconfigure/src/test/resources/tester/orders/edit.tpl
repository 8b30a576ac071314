<h1>{message 'title'}</h1>
{block user}{authorize role='ADMIN'}Admin {/authorize}{current_user 'principal.username'}{/block}
{block form}{form 'order'}{form_input 'tip'}{form_errors 'name'}{form_errors}{/form}{/block}
{block links}{current_url page=3} {$smarty.get.q} {mvc_url 'OC#show' 6} {$shop}{/block}
