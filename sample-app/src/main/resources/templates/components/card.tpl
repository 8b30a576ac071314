{params bool $narrow = false, ...$attrs}
{slots default, title?}
<section {attrs class=['panel', 'narrow' => $narrow] $attrs}>
  {if $slots.title}<h1>{yield title}</h1>{/if}
  {yield}
</section>
