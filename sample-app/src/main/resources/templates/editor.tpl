{* @var String? $source *}
{* @var io.github.smarty4j.value.Markup? $page *}
{* @var String? $reason *}
{* @var Integer? $line *}
{* @var String? $excerpt *}
{extends 'layout.tpl'}

{block title}{trans}Template editor{/trans}{/block}

{block content}
  <h1>{trans}Template editor{/trans}</h1>
  <p class="muted">{trans}Write a newsletter with <code>$user</code> and <code>$products</code>. It runs in a sandbox, so try an endless loop too.{/trans}</p>
  <p id="stopped" class="notice error" role="alert" hidden>
    {trans}The preview has stopped, most likely because your session has expired. Your text is kept.{/trans}
    <a href="{url '/editor'}">{trans}Continue{/trans}</a>
  </p>
  <div class="columns editor">
    {* The browser's tab keeps the text, so that it outlives a reload and the session. *}
    <form hx-post="{url '/editor/preview'}" hx-target="#preview" hx-sync="this:queue last"
          hx-trigger="input delay:300ms, load[sessionStorage.getItem('draft') !== null]"
          hx-on:input="sessionStorage.setItem('draft', this.source.value)"
          hx-on::after-request="htmx.find('#stopped').hidden = event.detail.successful">
      {csrf_field}
      <textarea name="source" spellcheck="false" aria-label="{trans}Template{/trans}">{$source}</textarea>
      <script>
        const source = document.querySelector('[name=source]');
        source.value = sessionStorage.getItem('draft') ?? source.value;
      </script>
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
