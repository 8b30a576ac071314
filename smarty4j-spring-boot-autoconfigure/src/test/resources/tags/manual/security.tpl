{authorize}Hello {current_user}{/authorize}
{authorize role=['ADMIN', 'EDITOR']}<a href="{url '/admin'}">Admin</a>{/authorize}
{authorize url='/orders/1' method='DELETE'}<button>Delete</button>{/authorize}
{authorize permission='edit' target=$order}<button>Edit</button>{/authorize}
{if authorized("hasRole('ADMIN') and isFullyAuthenticated()")}Settings{else}Log in again{/if}

{current_user 'principal' assign=user}
<form method="post">{csrf_field}</form>
<meta name="csrf" data-header="{csrf_header}" content="{csrf_token}">
