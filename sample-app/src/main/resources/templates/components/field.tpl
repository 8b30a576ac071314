{* A field of the {form} around it. A body takes the place of the input. *}
{params string $name, string $label, bool $half = false, ...$attrs}
{slots default?}
<div {attrs class=['half' => $half]}>
  {form_label $name}{$label}{/form_label}
  {yield}{form_input $name attrs=$attrs}{/yield}
  {form_errors $name class='error'}
</div>
