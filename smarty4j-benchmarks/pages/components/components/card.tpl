{params string $title, string $kind = 'plain'}
{slots default}
<section class="{$kind}"><h2>{$title}</h2>{yield}</section>
