<h1>Guest book ({$entries|count})</h1>
{foreach $entries as $entry}
  <p><b>{$entry.name}</b> {$entry.text|truncate:80}</p>
{foreachelse}
  <p>Nobody has signed yet.</p>
{/foreach}
