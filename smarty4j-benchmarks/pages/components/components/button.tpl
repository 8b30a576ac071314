{params string $label, ...$attrs}
<button {attrs type='button' class='btn' $attrs}>{$label}</button>
