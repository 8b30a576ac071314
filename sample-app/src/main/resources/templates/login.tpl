{extends 'layout.tpl'}

{block title}{trans}Log in{/trans}{/block}

{block content}
  {card narrow}
    {slot title}{trans}Log in{/trans}{/slot}
    {form action='/login' class='fields'}
      {if isset($smarty.get.error)}
        <p class="notice error" role="alert">{trans}The user name or the password is wrong.{/trans}</p>
      {/if}
      <div>
        <label for="username">{trans}User name{/trans}</label>
        <input id="username" name="username" autocomplete="username" required autofocus>
      </div>
      <div>
        <label for="password">{trans}Password{/trans}</label>
        <input id="password" name="password" type="password" autocomplete="current-password" required>
      </div>
      <div><button>{trans}Log in{/trans}</button></div>
    {/form}
    <p class="muted">{trans}Try <code>demo</code> for both.{/trans}</p>
  {/card}
{/block}
