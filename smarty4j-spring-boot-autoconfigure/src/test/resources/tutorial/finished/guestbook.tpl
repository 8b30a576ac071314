{extends 'layout.tpl'}

{block title}Guest book{/block}

{block content}
  <h1>Guest book ({$entries|count})</h1>
  {foreach $entries as $entry}
    <p><b>{$entry.name|initials:'.'}</b> {$entry.text|truncate:80}</p>
  {foreachelse}
    <p>Nobody has signed yet.</p>
  {/foreach}

  {form 'draft' action='/guestbook'}
    {form_label 'name'}Name{/form_label}
    {form_input 'name'}
    {form_errors 'name'}

    {form_label 'text'}Message{/form_label}
    {form_textarea 'text' rows=4}
    {form_errors 'text'}

    <button>Sign</button>
  {/form}
{/block}
