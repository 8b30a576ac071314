<?php
// Times PHP Smarty on conformance cases in turn, and prints what CasesInTurn.java prints:
// cases.php FUNCTION_LIST CASES_DIR FIRST_RENDERS WARM_UP_MS MEASURE_MS
[, $functionList, $root, $firstRenders, $warmUp, $measure] = $argv;
require getenv('SMARTY_HOME') . '/libs/Smarty.class.php';
date_default_timezone_set('UTC');
error_reporting(0);

/**
 * @param array<string, mixed> $case
 * @param list<string> $functions
 */
function engine(string $directory, array $case, array $functions): Smarty\Smarty
{
    $smarty = new Smarty\Smarty();
    $smarty->setTemplateDir("$directory/templates")->setConfigDir("$directory/configs");
    $smarty->setCompileDir("$directory/compiled")->setCompileCheck(Smarty\Smarty::COMPILECHECK_OFF);
    foreach ($case['stubs']['modifiers'] ?? [] as $name) {
        $smarty->registerPlugin('modifier', $name, fn ($value = null, ...$arguments) => $value);
    }
    foreach ($case['stubs']['functions'] ?? [] as $name) {
        $smarty->registerPlugin('function', $name, function ($params) use ($name) {
            $text = '';
            foreach ($params as $key => $value) {
                $text .= " $key=" . (is_array($value) ? 'Array' : $value);
            }
            return "[$name$text]";
        });
    }
    foreach ($case['stubs']['blocks'] ?? [] as $name) {
        $smarty->registerPlugin('block', $name, fn ($params, $body) => $body === null ? '' : "[$name]{$body}[/$name]");
    }
    foreach ($functions as $name) {
        if (function_exists($name) && !$smarty->getModifierCallback($name) && !$smarty->getModifierCompiler($name)) {
            $smarty->registerPlugin('modifier', $name, $name);
        }
    }
    foreach ($case['options'] ?? [] as $option => $value) {
        $setter = 'set' . str_replace('_', '', ucwords($option, '_'));
        method_exists($smarty, $setter) ? $smarty->$setter($value) : $smarty->$option = $value;
    }
    $smarty->assign($case['vars'] ?? []);
    return $smarty;
}

function render(Smarty\Smarty $smarty, string $template): ?string
{
    try {
        return $smarty->fetch($template);
    } catch (Throwable) {
        return null;
    }
}

/**
 * Renders all cases again and again, and returns each one's mean time.
 *
 * @param list<array{Smarty\Smarty, string, string}> $cases
 * @return list<int>
 */
function rounds(array $cases, int $millis): array
{
    $nanos = array_fill(0, count($cases), 0);
    $start = hrtime(true);
    $rounds = 0;
    do {
        foreach ($cases as $i => [$smarty, $template]) {
            $before = hrtime(true);
            render($smarty, $template);
            $nanos[$i] += hrtime(true) - $before;
        }
        $rounds++;
    } while (hrtime(true) - $start < $millis * 1_000_000);
    return array_map(fn ($sum) => intdiv($sum, $rounds), $nanos);
}

$functions = preg_split('/\s+/', trim(file_get_contents($functionList)));
$cases = [];
for ($i = 0; is_dir("$root/$i"); $i++) {
    $case = json_decode(file_get_contents("$root/$i/case.json"), true, flags: JSON_THROW_ON_ERROR);
    $cases[] = [engine("$root/$i", $case, $functions), $case['render'] ?? 'main.tpl', $case['expect']];
}
$first = array_fill(0, count($cases), 0);
for ($i = 0; $i < $firstRenders; $i++) {
    [$smarty, $template] = $cases[$i % count($cases)];
    $before = hrtime(true);
    render($smarty, $template);
    $first[$i % count($cases)] += hrtime(true) - $before;
}
rounds($cases, (int) $warmUp);
$warm = rounds($cases, (int) $measure);
foreach ($cases as $i => [$smarty, $template, $expected]) {
    echo (int) (render($smarty, $template) === $expected), " $first[$i] $warm[$i]\n";
}
