<?php

/**
 * A small shop. Run it as: php site.php SMARTY WORK_DIRECTORY PAGE[,PAGE] [RECORDER [OPTIONS_AS_JSON]]
 */

[, $library, $work, $pages] = $argv;
require $library;
error_reporting(E_ALL & ~E_DEPRECATED & ~E_USER_DEPRECATED);
date_default_timezone_set('Asia/Tokyo');
define('SHOP', 'Tea & Co');
define('DB_PASSWORD', 'constant-hunter2');

/** Has only private state, and counts how often it is asked. */
final class Product implements ArrayAccess, IteratorAggregate, Countable, JsonSerializable
{
    public int $reads = 0;

    public function __construct(private array $fields)
    {
    }

    public function __get(string $name): mixed
    {
        $this->reads++;
        return $this->fields[$name];
    }

    public function __isset(string $name): bool
    {
        return isset($this->fields[$name]);
    }

    public function __call(string $name, array $args): string
    {
        return $name . '(' . implode(',', $args) . ')' . ++$this->reads;
    }

    public function __toString(): string
    {
        return 'product ' . $this->fields['name'];
    }

    public function offsetExists(mixed $offset): bool
    {
        return isset($this->fields[$offset]);
    }

    public function offsetGet(mixed $offset): mixed
    {
        return $this->fields[$offset];
    }

    public function offsetSet(mixed $offset, mixed $value): void
    {
    }

    public function offsetUnset(mixed $offset): void
    {
    }

    public function getIterator(): Iterator
    {
        return new ArrayIterator(['size' => 'L', 'colour' => 'green']);
    }

    public function count(): int
    {
        return 2;
    }

    public function jsonSerialize(): mixed
    {
        return ['size' => 'L', 'colour' => 'green'];
    }
}

/** Has no __isset, and members whose names Java has too. */
final class Menu
{
    public int $clicks = 0;

    public function __get(string $name): string
    {
        return "own $name";
    }

    public function click(): int
    {
        return ++$this->clicks;
    }

    public function toString(): string
    {
        return 'a menu';
    }

    public function fill(array &$items): void
    {
        $items[] = 'filled';
    }
}

final class Tax
{
    public const RATE = 19;

    public static array $office = ['town' => 'Bonn', 'door' => 'static-unread'];

    public static function on(int $cents): int
    {
        return intdiv($cents * self::RATE, 100);
    }
}

trait StoredTemplates
{
    protected function fetch($name, &$source, &$mtime): void
    {
        [$source, $mtime] = ["$name for {\$user}", 1];
    }
}

function icon(array $params): string
{
    return '<i class="' . $params['name'] . '"></i>';
}

function twice(array $params, ?string $content, object $template, bool &$repeat): string
{
    static $turn = 0;
    $repeat = $content === null || ++$turn % 2 === 1;
    return (string) $content;
}

function shout(string $text): string
{
    return strtoupper($text) . '!';
}

function engine(string $work): object
{
    $engine = class_exists('Smarty\Smarty') ? new class ('shop') extends Smarty\Smarty {
        private bool $isOpen = true;

        public function __construct(public readonly string $name)
        {
            parent::__construct();
        }

        public function __destruct()
        {
            echo isset($GLOBALS['saysGoodbye']) ? 'closed' : '';
        }
    } : new Smarty();
    $engine->setTemplateDir(__DIR__ . '/templates')->setConfigDir(__DIR__ . '/configs');
    return $engine->setCompileDir("$work/compiled")->setCacheDir("$work/cache");
}

function attached(object $engine): object
{
    global $argv;
    if (!isset($argv[4])) {
        return $engine;
    }
    require_once $argv[4];
    return \Smarty4j\Recorder::attach($engine, "$argv[2]/recordings", json_decode($argv[5] ?? '[]', true));
}

$original = engine($work);
@$original->addPluginsDir(__DIR__ . '/plugins');
$original->registerClass('Vat', Tax::class);
$original->registerPlugin('modifier', 'price', fn (int $cents, string $unit = 'EUR') =>
    number_format($cents / 100, 2) . " $unit");
$original->registerPlugin('modifier', 'ucfirst', 'ucfirst');
$original->registerPlugin('modifier', 'mt_rand', 'mt_rand');
$original->registerPlugin('modifier', 'label', fn (Product $product) => "[$product->name]");
$original->registerPlugin('modifier', 'strength', fn (string $password) => strlen($password));
$original->registerPlugin('function', 'basket', function (array $params, object $template): string {
    $template->assign($params['assign'], ['items' => $params['size'], 'owner' => $template->getTemplateVars('user')]);
    return '';
});
$original->registerPlugin('function', 'ticket', function (): string {
    static $number = 0;
    echo '#';
    return (string) ++$number;
});
$original->registerPlugin('function', 'sidebar', fn (array $params, object $template) =>
    $GLOBALS['smarty']->fetch('parts/sidebar.tpl'));
$original->registerPlugin('function', 'leave', fn () => exit('gone'));
$original->registerPlugin('function', 'fail', fn () => throw new DomainException('no stock'));
$original->registerPlugin('block', 'times', function (array $params, ?string $content, object $template, &$repeat) {
    static $turn;
    $turn = $content === null ? 1 : $turn + 1;
    $repeat = $turn <= $params['count'];
    $template->assign('turn', $turn);
    return $content === null ? '' : "<li>$content</li>";
});
$original->registerPlugin('compiler', 'emit', fn () => '<?php $_SESSION["seen"] = [1, 2];'
    . ' foreach ($_SESSION["seen"] as &$n) { $n *= 7; } echo "$_GET[q] {$_SESSION["seen"][1]}"; ?>');
$original->registerDefaultPluginHandler(function ($name, $type, $template, &$callback, &$script, &$cacheable) {
    $known = ['function icon' => 'icon', 'block twice' => 'twice', 'modifier loud' => 'shout'];
    $callback = $known["$type $name"] ?? null;
    return $callback !== null;
});

$original->registerPlugin('function', 'announce', function (array $params, object $template): void {
    $template->parent->assign('news', 'new');
    $template->configLoad('pages.conf', 'home');
});
$original->registerPlugin('function', 'buffer', function (): void {
    ob_flush();
});
$original->registerPlugin('function', 'mail', fn () => $GLOBALS['mailer']->fetch('string:to {$to}'));

if (str_starts_with($pages, 'early')) {
    $original->assign('user', 'early');
    $original->display("string:{include 'parts/sidebar.tpl'}{include 'parts/sidebar.tpl'}");
}
$smarty = attached($original);

$_GET = ['q' => 'green tea', 'unused' => 'get-unread'];
$_SESSION = ['name' => 'Ada', 'csrf_token' => 'token-in-the-page'];
$smarty->configLoad('site.conf');
$smarty->assign('conf', ['title' => 'Shop', 'database' => ['host' => 'db-unread', 'word' => 'conf-hunter2']]);
$smarty->assign('unused', 'variable-unread');
$smarty->assign('prices', [250, 1999, 123456]);
$original->assign('user', 'Ada');

foreach (explode(',', $pages) as $page) {
    $tea = new Product(['name' => 'Tea', 'maker' => new Product(['name' => 'Acme']), 'cost' => 'field-unread']);
    switch ($page) {
        case 'created':
            $template = $smarty->createTemplate('prices.tpl', $smarty);
            $template->assign('prices', [1]);
            $template->display();
            break;
        case 'fetched':
            echo strtoupper($smarty->fetch('prices.tpl'));
            break;
        case 'objects':
            $smarty->assign('tea', $tea);
            $smarty->assign('rows', (fn () => yield from ['a' => 1, 'b' => 2])());
            $smarty->assign('point', (object) ['x' => 1.5, 'y' => [$tea]]);
            $smarty->assign('day', new DateTimeImmutable('2020-02-03 04:05:06'));
            $smarty->display('objects.tpl');
            echo "reads: $tea->reads\n";
            break;
        case 'secrets':
            $smarty->assign('users', [
                ['name' => 'Ada', 'password' => 'row-hunter2', 'pin' => 'pin-hunter2'],
                ['name' => 'Bob', 'password' => '', 'stored' => '$2y$10$hunter2hunter2'],
            ]);
            $smarty->display('secrets.tpl');
            break;
        case 'unread':
            $nested = ['title' => 'T', 'word' => 'nested-unread'];
            $smarty->assign('plain', (object) ['title' => 'T', 'word' => 'plain-unread', 'part' => $nested]);
            $smarty->assign('tea', new Product(['part' => $nested]));
            $smarty->assign('key', 'title');
            $smarty->assign('all', [
                'secrets' => ['bank' => 'below-hunter2'],
                'pin' => 70707070,
                'db_pass' => 'teashop99',
                'password' => ['label' => 'Your word'],
            ]);
            $smarty->display('unread.tpl');
            break;
        case 'magic':
            $smarty->assign('menu', new Menu());
            $smarty->assign('list', new ArrayObject(['a', 'b', 'c']));
            $smarty->display('magic.tpl');
            break;
        case 'referring':
            $smarty->assign('menu', new Menu());
            $smarty->assign('items', []);
            @$smarty->display('string:{$menu->fill($items)}{$items|count}');
            break;
        case 'early':
            $smarty->display("string:again {include 'parts/sidebar.tpl'}");
            break;
        case 'lasting':
            $saysGoodbye = true;
            $mailer = attached(engine($work))->assign('to', 'Bob');
            $smarty->display('string:{mail}{include "parts/live.tpl" caching}');
            break;
        case 'unchecked':
            $smarty->setCompileCheck(0);
            $smarty->display("file:$work/unchecked.tpl");
            break;
        case 'bytes':
            $smarty->assign('values', ["caf\xE9", "\xFF\x00", 'é', 0.1 + 0.2, 1.0, -0.0, INF, PHP_INT_MAX, null, true]);
            $smarty->assign('keys', ["\xE9" => 1, 5 => 2, '05' => 3]);
            $smarty->display('bytes.tpl');
            break;
        case 'large':
            $smarty->assign('prices', range(1, 400));
            $smarty->display('prices.tpl');
            break;
        case 'filtered':
            $smarty->registerFilter('pre', fn (string $source) => str_replace('%%', '{$user}', $source), 'user');
            $smarty->registerFilter('output', fn (string $page) => "<main>$page</main>", 'main');
            $smarty->display('filtered.tpl');
            break;
        case 'cached':
            $smarty->setCaching(1);
            foreach (['first', 'second'] as $user) {
                $smarty->assign('user', $user);
                $smarty->display('parts/sidebar.tpl');
            }
            $smarty->setCaching(0);
            break;
        case 'cloned':
            $copy = clone $smarty;
            $copy->assign('user', 'Eve');
            $smarty->display('parts/sidebar.tpl');
            break;
        case 'failing':
            try {
                $smarty->display('string:a{fail}');
            } catch (DomainException $e) {
                echo $e->getMessage();
            }
            break;
        case 'leaving':
            $smarty->display('string:a{leave}');
            break;
        case 'stored':
            $smarty->registerResource('db', class_exists('Smarty\Smarty')
                ? new class extends Smarty\Resource\CustomPlugin {
                    use StoredTemplates;
                }
                : new class extends Smarty_Resource_Custom {
                    use StoredTemplates;
                });
            $smarty->display('db:note');
            break;
        case 'absolute':
            $smarty->assign('part', __DIR__ . '/templates/parts/sidebar.tpl');
            $smarty->display('file:' . __DIR__ . '/templates/absolute.tpl');
            break;
        case 'declared-latin':
            $smarty::$_CHARSET = 'ISO-8859-1';
            // no break
        case 'latin':
            $smarty->assign('user', "Zo\xEB");
            file_put_contents("$work/latin.tpl", "caf\xE9 {\$user}");
            $smarty->setTemplateDir($work)->display('latin.tpl');
            break;
        case 'unrecordable':
            $smarty->assign('tea', $tea);
            $smarty->registerObject('shelf', $tea, [], false);
            $smarty->display('string:{shelf->count}');
            $smarty->display('string:{if $tea instanceof Product}{/if}');
            $smarty->display('string:a{buffer}');
            break;
        case 'emitting':
            $smarty->display('string:{emit}');
            break;
        default:
            $smarty->display("$page.tpl");
    }
}
