<?php
// Times PHP Smarty on one page: render.php PAGE_DIR COMPILE_DIR WARM_UP_MS SAMPLE_MS SAMPLES
// Prints the nanoseconds a render took in each sample on one line, and then the page.

[, $page, $compiled, $warmUp, $sample, $samples] = $argv;
require getenv('SMARTY_HOME') . '/libs/Smarty.class.php';
date_default_timezone_set('UTC');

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
