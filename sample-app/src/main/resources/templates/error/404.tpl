{* @var String $path *}
{extends 'error.tpl'}

{block explanation}
  <h1>{trans}Page not found{/trans}</h1>
  <p>{trans}There is nothing at <code>{$path}</code>.{/trans}</p>
{/block}
