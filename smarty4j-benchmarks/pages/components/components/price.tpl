{params string $label, int $cents, string $currency = 'EUR'}
<span class="price">{$label}: {$cents} {$currency}</span>
