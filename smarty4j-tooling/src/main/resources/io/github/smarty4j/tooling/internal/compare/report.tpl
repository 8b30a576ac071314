<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>{$summary}</title>
<style>
:root { color-scheme: light dark; }
body { font: 15px/1.5 system-ui, sans-serif; margin: 2rem; }
h2 { font-size: 1.1rem; margin: 2rem 0 .5rem; overflow-wrap: anywhere; }
h3 { font-size: 1rem; margin: .5rem 0; }
summary { cursor: pointer; }
pre, li { font: 13px/1.4 ui-monospace, monospace; white-space: pre-wrap; overflow-wrap: anywhere; }
pre { margin: 0; }
ul { list-style: none; padding: 0; }
.line { margin-bottom: .5rem; padding: .5rem; background: #8882; }
.sides { display: grid; grid-template-columns: 1fr 1fr; gap: 1rem; }
.page { max-height: 30rem; overflow: auto; padding: .5rem; border: 1px solid #8886; }
</style>
</head>
<body>
<h1>{$summary}</h1>
{if $note}<p>{$note}</p>{/if}
{foreach $groups as $group}
<h2>{$group.heading}</h2>
{if $group.line}<pre class="line">{$group.line}</pre>{/if}
{foreach $group.pages as $page}
{if $page.sides}
<details{if $page@first} open{/if}>
<summary>{$page.title}</summary>
<div class="sides">
{foreach $page.sides as $side}
<section>
<h3>{$side.name}</h3>
<div class="page" tabindex="0">
{if $side.folded !== ''}<details><summary>The same up to here</summary><pre>{$side.folded}</pre></details>{/if}
<pre>{$side.before}<mark>{$side.marked}</mark>{$side.after}</pre>
</div>
</section>
{/foreach}
</div>
</details>
{else}
<p>{$page.title}</p>
{/if}
{/foreach}
{/foreach}
{foreach $lists as $title => $lines}
{if $lines}
<h2>{$title}</h2>
<ul>
{foreach $lines as $line}
<li>{$line}</li>
{/foreach}
</ul>
{/if}
{/foreach}
</body>
</html>
