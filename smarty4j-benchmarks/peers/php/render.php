<?php
// Times PHP Smarty on one page: render.php PAGE_DIR COMPILE_DIR WARM_UP_MS SAMPLE_MS SAMPLES
// Prints the nanoseconds a render took in each sample on one line, and then the page.

[, $page, $compiled, $warmUp, $sample, $samples] = $argv;
require getenv('SMARTY_HOME') . '/libs/Smarty.class.php';
date_default_timezone_set('UTC');
error_reporting(E_ALL & ~E_DEPRECATED);

$smarty = new Smarty\Smarty();
$smarty->setTemplateDir($page)->setCompileDir($compiled);
$smarty->setEscapeHtml(true);
$smarty->setCompileCheck(Smarty\Smarty::COMPILECHECK_OFF);

// The plugins of the form page, as in FormPlugins.java.
$smarty->registerPlugin('modifier', 'mask', fn ($text, $shown) =>
    str_repeat('*', strlen($text) - $shown) . substr($text, -$shown));
$smarty->registerPlugin('block', 'fieldset', fn ($params, $body) =>
    $body === null ? '' : '<fieldset><legend>' . htmlspecialchars($params['legend']) . "</legend>$body</fieldset>");
$smarty->registerPlugin('function', 'field', function ($params) {
    ['name' => $name, 'label' => $label, 'type' => $type, 'value' => $value, 'error' => $error] =
        array_map('htmlspecialchars', $params + ['type' => 'text', 'error' => '']);
    return "<label for=\"$name\">$label</label><input type=\"$type\" id=\"$name\" name=\"$name\" value=\"$value\">"
        . ($error === '' ? '' : "<em class=\"error\">$error</em>");
});

// The plugins of the grid page, as in GridPlugins.java.
$smarty->registerPlugin('modifier', 'translate', fn ($key) => ['edit' => 'Edit order', 'export' => 'Export as CSV'][$key]);
$smarty->registerPlugin('function', 'link', fn ($params, $template) =>
    "{$template->getTemplateVars('base')}/{$params['id']}/{$params['action']}");
$smarty->registerPlugin('block', 'panel', fn ($params, $body) =>
    $body === null ? '' : '<section class="panel"><h1>' . htmlspecialchars($params['title']) . "</h1>$body</section>");

// Smarty 5 has these functions of PHP only if they are registered.
foreach (['basename', 'sprintf', 'trim', 'ucfirst'] as $function) {
    $smarty->registerPlugin('modifier', $function, $function);
}

$smarty->assign(json_decode(file_get_contents("$page/model.json"), true, flags: JSON_THROW_ON_ERROR));

function nanosPerRender(Smarty\Smarty $smarty, int $millis): float
{
    $start = hrtime(true);
    $renders = 0;
    do {
        $smarty->fetch('page.tpl');
        $renders++;
        $nanos = hrtime(true) - $start;
    } while ($nanos < $millis * 1_000_000);
    return $nanos / $renders;
}

nanosPerRender($smarty, (int) $warmUp);
echo implode(' ', array_map(fn () => nanosPerRender($smarty, (int) $sample), range(1, (int) $samples))), "\n";
echo $smarty->fetch('page.tpl');
