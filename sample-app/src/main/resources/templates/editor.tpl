{extends 'layout.tpl'}

{block title}{trans}Template editor{/trans}{/block}

{block content}
  <h1>{trans}Template editor{/trans}</h1>
  <p class="muted">{trans}Write a newsletter with <code>$user</code> and <code>$products</code>. It runs in a sandbox, so try an endless loop too.{/trans}</p>
  <div class="columns editor">
    <form hx-post="{url '/editor/preview'}" hx-trigger="input delay:300ms" hx-target="#preview" hx-sync="this:queue last">
      {csrf_field}
      <textarea name="source" spellcheck="false" aria-label="{trans}Template{/trans}">{$source}</textarea>
    </form>
    <div id="preview" aria-live="polite">
      {block preview}
        {if isset($reason)}
          <div class="notice error">
            {if isset($line)}<b>{trans}Line {$line}{/trans}</b>{/if}
            <p>{$reason}</p>
            {if isset($excerpt)}<pre>{$excerpt|truncate:200}</pre>{/if}
          </div>
        {else}
          {* The engine's sandbox guards the server. The frame's guards the browser from the template's HTML. *}
          <iframe sandbox title="{trans}Preview{/trans}" srcdoc="{$page}"></iframe>
        {/if}
      {/block}
    </div>
  </div>
  {form action='/editor/refresh'}<button class="link">{trans}Clear the cached catalogue{/trans}</button>{/form}
{/block}
