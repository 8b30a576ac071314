<?php

/**
 * Records what a PHP Smarty site renders, so that `smarty4j compare` can render it again in Java.
 *
 *     require_once 'Recorder.php';
 *     $smarty = \Smarty4j\Recorder::attach($smarty, '/var/recordings');
 *
 * Recordings hold your pages and their data, and so personal data. Keep them outside the web root.
 *
 * The file does not declare strict types: it calls plugins for templates, which do not either.
 */

namespace Smarty4j;

use Closure;
use ReflectionClass;
use ReflectionFunction;
use ReflectionMethod;
use ReflectionNamedType;
use Throwable;

/** The one class that an application uses. */
final class Recorder
{
    public const FORMAT = 1;

    private const DEFAULTS = [
        'sample' => 1.0,
        'max_bytes' => 256 << 20,
        'max_page_bytes' => 8 << 20,
        'mask' => [],
        'unmask' => [],
        'keep' => [],
        'nested' => false,
    ];

    /** @var array<string, mixed> */
    private array $options;
    private Store $store;
    private Engine $engine;

    /**
     * Returns the object to render with from now on.
     *
     * @template T of object
     * @param T $smarty
     * @param array<string, mixed> $options
     *     sample: the share of calls of this method that record, from 0 to 1;
     *     max_bytes, max_page_bytes: how large the directory and one recording may grow;
     *     mask, unmask: further names whose values are secret, and names whose values are not;
     *     keep: variables to record although no template reads them;
     *     nested: whether a template that a plugin renders is recorded as a page of its own
     * @return T
     */
    public static function attach(object $smarty, string $directory, array $options = []): object
    {
        $unknown = array_keys(array_diff_key($options, self::DEFAULTS));
        if ($unknown) {
            throw new \InvalidArgumentException(
                "the recorder has no option '$unknown[0]'; it has " . implode(', ', array_keys(self::DEFAULTS))
            );
        }
        $options += self::DEFAULTS;
        return self::quietly(static function () use ($smarty, $directory, $options): object {
            if (random_int(0, 999999) >= $options['sample'] * 1000000) {
                return $smarty;
            }
            $engine = is_a($smarty, 'Smarty\Smarty') ? new Smarty5() : new Smarty4();
            $store = new Store($directory, $options['max_bytes']);
            return $store->isFull() ? $smarty : $engine->attach($smarty, new self($engine, $store, $options));
        }) ?? $smarty;
    }

    /** @param array<string, mixed> $options */
    private function __construct(Engine $engine, Store $store, array $options)
    {
        $this->engine = $engine;
        $this->store = $store;
        $this->options = $options;
        register_shutdown_function(function (): void {
            while (Tap::$render !== null) {
                Tap::$render->gap('the script ended in the middle of the render');
                $this->finish(Tap::$render, '');
            }
        });
    }

    /**
     * Runs one render, and records it.
     *
     * @internal
     * @return mixed what $run returns
     */
    public function record(object $template, bool $prints, Closure $run)
    {
        $outer = Tap::$render;
        if ($outer !== null && !($this->options['nested'] && $outer->isInPlugin())) {
            return $run();
        }
        $render = self::quietly(fn (): Render => new Render($this->engine, $template, $this->options, $outer));
        if ($render === null) {
            return $run();
        }
        $undo = null;
        if ($template->caching) {
            // Code that is stored in a cached page must not depend on this file.
            $render->gap('caching was on: turn it off where you record');
        } elseif ($outer === null) {
            $undo = self::quietly(fn (): Closure => $this->instrument($template, $render));
        }
        Tap::$render = $render;
        $printed = '';
        $result = null;
        $level = ob_get_level();
        if ($prints) {
            ob_start(static function (string $chunk) use (&$printed): string {
                $printed .= $chunk;
                return $chunk;
            }, 1);
        }
        $this->watchEnd($template, $render);
        try {
            return $result = $run();
        } catch (Throwable $failure) {
            $render->gap('the render failed in PHP, with ' . get_class($failure));
            throw $failure;
        } finally {
            if ($prints && ob_get_level() === $level + 1) {
                ob_end_flush();
            }
            unset($template->endRenderCallbacks[self::class]);
            if ($undo !== null) {
                self::quietly($undo);
            }
            // Smarty 4 leaves a fetched page in its buffer, unless an output filter has taken it.
            $this->finish($render, $prints ? $printed : (string) ($result ?? ob_get_contents()));
        }
    }

    /** Notes the page as it is before the output filters. */
    private function watchEnd(object $template, Render $render): void
    {
        $template->endRenderCallbacks[self::class] = static function (object $ended) use ($template, $render): void {
            if ($ended === $template) {
                $render->unfiltered = (string) ob_get_contents();
            }
        };
    }

    /** Compiled templates that report to the recorder are kept apart from the application's. */
    private function instrument(object $template, Render $render): Closure
    {
        $smarty = $this->engine->smarty($template);
        $compileDir = $smarty->getCompileDir();
        $own = $compileDir . 'smarty4j-' . hash_file('crc32b', __FILE__);
        if (!mkdir($own, 0777, true) && !is_writable($own)) {
            $render->gap('the recorder cannot write below compile_dir');
            return static fn () => null;
        }
        $smarty->setCompileDir($own);
        // A site that does not check its sources deletes its compiled files when they change, but not these.
        $checks = [$smarty->compile_check, $template->compile_check];
        $smarty->compile_check = $template->compile_check = $smarty::COMPILECHECK_ON;
        $undo = $this->engine->instrument($smarty, $template);
        $kept = $this->engine->swapKeptTemplates($smarty, []);
        return function () use ($smarty, $template, $compileDir, $checks, $kept, $undo): void {
            $this->engine->swapKeptTemplates($smarty, $kept);
            $smarty->setCompileDir($compileDir);
            [$smarty->compile_check, $template->compile_check] = $checks;
            $undo();
        };
    }

    private function finish(Render $render, string $output): void
    {
        Tap::$render = $render->outer;
        self::quietly(fn () => $this->store->write(...$render->encode($output)));
    }

    /**
     * No fault of the recorder reaches the page or the application's error handler.
     *
     * @return mixed what $work returns, or null
     */
    private static function quietly(Closure $work)
    {
        set_error_handler(static fn (): bool => true);
        try {
            return $work();
        } catch (Throwable $failure) {
            error_log('smarty4j recorder: ' . $failure->getMessage());
            return null;
        } finally {
            restore_error_handler();
        }
    }
}

/** What differs between the versions of Smarty. */
abstract class Engine
{
    abstract public function attach(object $smarty, Recorder $recorder): object;

    /** Makes plugins and the compiler report to the recorder, and returns what undoes that. */
    abstract public function instrument(object $smarty, object $template): Closure;

    /**
     * Smarty keeps the templates that it has included, with their compiled code.
     *
     * @param array<object> $templates
     * @return array<object> those it had
     */
    abstract public function swapKeptTemplates(object $smarty, array $templates): array;

    abstract public function smarty(object $template): object;

    abstract public function source(object $template): object;

    /** @return array<string, mixed> */
    public function settings(object $smarty): array
    {
        return [
            'template_dir' => $this->directories($smarty->getTemplateDir()),
            'config_dir' => $this->directories($smarty->getConfigDir()),
            'left_delimiter' => $smarty->getLeftDelimiter(),
            'right_delimiter' => $smarty->getRightDelimiter(),
            'auto_literal' => (bool) $smarty->auto_literal,
            'literals' => array_values($smarty->literals),
            'escape_html' => (bool) $smarty->escape_html,
            'default_modifiers' => array_values($smarty->default_modifiers),
            'config_booleanize' => (bool) $smarty->config_booleanize,
            'config_overwrite' => (bool) $smarty->config_overwrite,
            'config_read_hidden' => (bool) $smarty->config_read_hidden,
            'default_resource_type' => $smarty->default_resource_type,
            'template_encoding' => $smarty::$_CHARSET,
        ];
    }

    /**
     * @param array<string> $directories
     * @return array<string>
     */
    private function directories(array $directories): array
    {
        return array_map(static fn (string $path): string => realpath($path) ?: $path, $directories);
    }

    /** Plugins may read any variable, and one that is ported to Java will want the same. */
    protected function variableReader(): Closure
    {
        return static function (object $self, Closure $parent, array $args) {
            $value = $parent(...$args);
            if (is_string($args[0] ?? null) && Tap::$render !== null) {
                Tap::$render->readByPlugin($args[0], $value);
            }
            return $value;
        };
    }
}

/** Smarty 5 cannot be told which class its templates have, so a subclass that shares its state takes its place. */
final class Smarty5 extends Engine
{
    private const OWN_EXTENSIONS = ['Smarty\Extension\CoreExtension', 'Smarty\Extension\DefaultExtension'];

    public function attach(object $smarty, Recorder $recorder): object
    {
        if (Subclass::made($smarty)) {
            return $smarty;
        }
        $template = Subclass::of('Smarty\Template', [
            'fetch' => static fn (object $self, Closure $parent)
                => $self->getSource()->isConfig() ? $parent() : $recorder->record($self, false, $parent),
            'display' => static fn (object $self, Closure $parent) => $recorder->record($self, true, $parent),
            'getTemplateVars' => $this->variableReader(),
        ]);
        // The original is destroyed too, and once is enough.
        $destructor = method_exists($smarty, '__destruct') ? ['__destruct' => static fn () => null] : [];
        return Subclass::twin($smarty, Subclass::of(get_class($smarty), $destructor + [
            'doCreateTemplate' => static fn (object $self, Closure $parent, array $args): object
                => Subclass::twin($parent(...$args), $template),
            'getTemplateVars' => $this->variableReader(),
            'getModifierCallback' => $this->plugins('modifier', 'getModifierCallback'),
            'getFunctionHandler' => $this->plugins('function', 'getFunctionHandler'),
            'getBlockHandler' => $this->plugins('block', 'getBlockHandler'),
        ]));
    }

    private function plugins(string $kind, string $method): Closure
    {
        return static function (object $self, Closure $parent, array $args) use ($kind, $method) {
            $plugin = $parent(...$args);
            if ($plugin === null || Tap::$render === null) {
                return $plugin;
            }
            foreach ($self->getExtensions() as $extension) {
                if ($extension->$method($args[0]) !== null) {
                    if (in_array(get_class($extension), self::OWN_EXTENSIONS, true)) {
                        return $plugin;
                    }
                    break;
                }
            }
            if ($kind !== 'modifier') {
                return self::tag($kind, $args[0], $plugin);
            }
            // Smarty wraps what is registered, which would hide that it is one of PHP's own functions.
            $isFunction = ($self->getRegisteredPlugin($kind, $args[0])[0] ?? null) === $args[0];
            return Tap::plugin($kind, $args[0], $isFunction ? $args[0] : $plugin);
        };
    }

    private static function tag(string $kind, string $name, object $handler): object
    {
        $call = Tap::plugin($kind, $name, [$handler, 'handle']);
        if ($kind === 'function') {
            return new class ($handler, $call) implements \Smarty\FunctionHandler\FunctionHandlerInterface {
                use WrappedHandler;

                /**
                 * @param array<mixed> $params
                 * @return mixed
                 */
                public function handle($params, \Smarty\Template $template)
                {
                    return ($this->call)($params, $template);
                }
            };
        }
        return new class ($handler, $call) implements \Smarty\BlockHandler\BlockHandlerInterface {
            use WrappedHandler;

            /**
             * @param array<mixed> $params
             * @param ?string $content
             * @param bool $repeat
             * @return mixed
             */
            public function handle($params, $content, \Smarty\Template $template, &$repeat)
            {
                return ($this->call)($params, $content, $template, $repeat);
            }
        };
    }

    public function instrument(object $smarty, object $template): Closure
    {
        $filters = new class (new Filters($this)) extends \Smarty\Extension\Base {
            private Filters $filters;

            public function __construct(Filters $filters)
            {
                $this->filters = $filters;
            }

            public function getPreFilters(): array
            {
                return [new \Smarty\Filter\FilterPluginWrapper([$this->filters, 'source'])];
            }

            public function getPostFilters(): array
            {
                return [new \Smarty\Filter\FilterPluginWrapper([$this->filters, 'compiled'])];
            }
        };
        $smarty->addExtension($filters);
        // A template chooses its compiled file when it is made.
        $template->getCompiled(true);
        $handler = $smarty->getDefaultPluginHandlerFunc();
        if ($handler !== null && !$handler instanceof DefaultHandler) {
            $smarty->registerDefaultPluginHandler(new DefaultHandler($handler));
        }
        return static function () use ($smarty, $handler, $filters): void {
            $others = array_filter($smarty->getExtensions(), static fn (object $one): bool => $one !== $filters);
            $smarty->setExtensions(array_values($others));
            if ($handler !== null) {
                $smarty->registerDefaultPluginHandler($handler);
            }
        };
    }

    public function swapKeptTemplates(object $smarty, array $templates): array
    {
        return Closure::bind(static function () use ($smarty, $templates): array {
            [$had, $smarty->templates] = [$smarty->templates, $templates];
            return $had;
        }, null, 'Smarty\Smarty')();
    }

    public function smarty(object $template): object
    {
        return $template->getSmarty();
    }

    public function source(object $template): object
    {
        return $template->getSource();
    }
}

/** A tag's handler in Smarty 5, whose calls are recorded. */
trait WrappedHandler
{
    private object $handler;
    private Closure $call;

    public function __construct(object $handler, Closure $call)
    {
        $this->handler = $handler;
        $this->call = $call;
    }

    public function isCacheable(): bool
    {
        return $this->handler->isCacheable();
    }
}

/** Smarty 4 and 3.1. */
final class Smarty4 extends Engine
{
    public function attach(object $smarty, Recorder $recorder): object
    {
        if (!Subclass::made($smarty->template_class)) {
            $smarty->template_class = Subclass::of($smarty->template_class, [
                // The second argument is 0 for fetch, 1 for display, 2 for isCached, and absent for an include.
                'render' => static function (object $self, Closure $parent, array $args) use ($recorder) {
                    $run = static fn () => $parent(...$args);
                    if (($args[1] ?? null) !== 1) {
                        return ($args[1] ?? null) === 0 ? $recorder->record($self, false, $run) : $run();
                    }
                    // Smarty has opened a buffer, and will close the innermost. The recorder's must lie outside it.
                    $pending = ob_get_clean();
                    return $recorder->record($self, true, static function () use ($pending, $run) {
                        ob_start();
                        echo $pending;
                        return $run();
                    });
                },
                'getTemplateVars' => $this->variableReader(),
            ]);
        }
        return $smarty;
    }

    public function instrument(object $smarty, object $template): Closure
    {
        $wrapped = [];
        foreach (['modifier', 'function', 'block'] as $kind) {
            foreach ($smarty->registered_plugins[$kind] ?? [] as $name => [$callback]) {
                $wrapper = $smarty->registered_plugins[$kind][$name][0] = Tap::plugin($kind, $name, $callback);
                $wrapped[] = [$kind, $name, $wrapper, $callback];
            }
        }
        $handler = $smarty->default_plugin_handler_func;
        if ($handler !== null) {
            $smarty->default_plugin_handler_func = new DefaultHandler($handler);
        }
        $own = new Filters($this);
        $filters = ['pre' => [$own, 'source'], 'post' => [$own, 'compiled']];
        foreach ($filters as $type => $filter) {
            $smarty->registerFilter($type, $filter);
        }
        return static function () use ($smarty, $wrapped, $handler, $filters): void {
            foreach ($wrapped as [$kind, $name, $wrapper, $callback]) {
                if (($smarty->registered_plugins[$kind][$name][0] ?? null) === $wrapper) {
                    $smarty->registered_plugins[$kind][$name][0] = $callback;
                }
            }
            if ($handler !== null) {
                $smarty->default_plugin_handler_func = $handler;
            }
            foreach ($filters as $type => $filter) {
                $smarty->unregisterFilter($type, $filter);
            }
        };
    }

    public function swapKeptTemplates(object $smarty, array $templates): array
    {
        $had = \Smarty_Internal_Template::$tplObjCache;
        \Smarty_Internal_Template::$tplObjCache = $templates;
        return $had;
    }

    public function smarty(object $template): object
    {
        return $template->smarty;
    }

    public function source(object $template): object
    {
        return $template->source;
    }
}

/** Subclasses that are made at run time, since the application's own class and its signatures are not known here. */
final class Subclass
{
    private const PREFIX = 'Smarty4jRecording';

    /** @var list<array<string, Closure>> */
    public static array $overrides = [];

    /** @param object|string $class */
    public static function made($class): bool
    {
        return strpos(is_object($class) ? get_class($class) : $class, self::PREFIX) === 0;
    }

    /** @param array<string, Closure> $overrides each takes the object, the overridden method and the arguments */
    public static function of(string $parent, array $overrides): string
    {
        $class = new ReflectionClass($parent);
        if ($class->isFinal()) {
            throw new \LogicException("nothing is recorded, since the class $parent is final");
        }
        $id = array_push(self::$overrides, $overrides) - 1;
        $clone = $class->hasMethod('__clone') ? 'parent::__clone();' : '';
        $body = "public function __clone() { \\Smarty4j\\Subclass::unshare(\$this); $clone }";
        foreach (array_keys($overrides) as $name) {
            $body .= self::method($class->getMethod($name), $id);
        }
        // An anonymous class has no name that can be written.
        class_alias($parent, "Smarty4jParent$id");
        eval('class ' . self::PREFIX . "$id extends Smarty4jParent$id { $body }");
        return self::PREFIX . $id;
    }

    private static function method(ReflectionMethod $method, int $id): string
    {
        if ($method->isFinal()) {
            throw new \LogicException("nothing is recorded, since the method $method->name is final");
        }
        $parameters = [];
        foreach ($method->getParameters() as $parameter) {
            $parameters[] = ($parameter->isVariadic() ? '...$' : '$') . $parameter->name
                . ($parameter->isDefaultValueAvailable() ? '=' . var_export($parameter->getDefaultValue(), true) : '');
        }
        $type = $method->getReturnType();
        $returns = $type instanceof ReflectionNamedType && $type->getName() === 'void' ? '' : 'return';
        return "public function $method->name(" . implode(',', $parameters) . ')' . ($type ? ": $type" : '')
            . "{ $returns \\Smarty4j\\Subclass::\$overrides[$id]['$method->name']"
            . "(\$this, fn (...\$args) => parent::$method->name(...\$args), func_get_args()); }";
    }

    /** Returns an object of the subclass whose properties are the original's: a change to one is seen in both. */
    public static function twin(object $original, string $subclass): object
    {
        $twin = (new ReflectionClass($subclass))->newInstanceWithoutConstructor();
        self::inEachScope($original, static function (string $name, bool $isFixed) use ($original, $twin): void {
            if ($isFixed) {
                $twin->$name = $original->$name;
            } else {
                $twin->$name = &$original->$name;
            }
        });
        return $twin;
    }

    /** A clone would go on sharing the references that make a twin. */
    public static function unshare(object $clone): void
    {
        self::inEachScope($clone, static function (string $name, bool $isFixed) use ($clone): void {
            if (!$isFixed) {
                $value = $clone->$name;
                $clone->$name = &$value;
            }
        });
    }

    private static function inEachScope(object $object, Closure $visit): void
    {
        foreach (array_keys((array) $object) as $key) {
            // A private property's key is "\0Class\0name", and a protected one's "\0*\0name".
            preg_match('/^(?:\0(.+)\0)?([^\0]*)$/s', (string) $key, $parts);
            $property = new \ReflectionProperty(in_array($parts[1], ['', '*'], true) ? $object : $parts[1], $parts[2]);
            $isFixed = PHP_VERSION_ID >= 80100 && $property->isReadOnly();
            Closure::bind($visit, null, $property->class)($property->name, $isFixed);
        }
    }
}

/**
 * Stands before the application's default plugin handler. Smarty writes the name of a callback from there into the
 * compiled template, so each plugin is given a class of its own, which is made when it is first named.
 */
final class DefaultHandler
{
    private static ?self $current = null;

    /** @var callable */
    private $handler;
    /** @var array<string, callable> */
    private array $plugins = [];

    public function __construct(callable $handler)
    {
        $this->handler = $handler;
        if (self::$current === null) {
            spl_autoload_register(static function (string $class): void {
                if (preg_match('/^Smarty4jDefault_(modifier|function|block)_(\w+)$/', $class, $match)) {
                    $args = $match[1] === 'block' ? '$params, $content, $template, &$repeat' : '...$args';
                    eval("class $class { public static function call($args) { return \\Smarty4j\\DefaultHandler"
                        . "::plugin('$match[1]', '$match[2]')(" . str_replace('&', '', $args) . '); } }');
                }
            });
        }
        self::$current = $this;
    }

    /**
     * @param ?object $template
     * @param ?callable $callback
     * @param ?string $script
     * @param ?bool $cacheable
     */
    public function __invoke(string $name, string $kind, $template, &$callback, &$script, &$cacheable): bool
    {
        if (!($this->handler)($name, $kind, $template, $callback, $script, $cacheable)) {
            return false;
        }
        // A cached page is also run by requests that are not recorded, which lack the class.
        $isCached = $template !== null && $template->caching;
        if (!$isCached && in_array($kind, ['modifier', 'function', 'block'], true) && preg_match('/^\w+$/', $name)) {
            if ($script && is_file($script)) {
                include_once $script;
            }
            if (is_callable($callback)) {
                $this->plugins["$kind $name"] = Tap::plugin($kind, $name, $callback);
                $callback = "Smarty4jDefault_{$kind}_$name::call";
            }
        }
        return true;
    }

    public static function plugin(string $kind, string $name): callable
    {
        $self = self::$current;
        if (!isset($self->plugins["$kind $name"])) {
            [$callback, $script, $cacheable] = [null, null, true];
            $self($name, $kind, Tap::$render->template ?? null, $callback, $script, $cacheable);
        }
        return $self->plugins["$kind $name"];
    }
}

/** The last pre-filter and the last post-filter, which note what a template is and have it rewritten. */
final class Filters
{
    private Engine $engine;
    /** @var array<string, string> each template's text after the pre-filters */
    private array $filtered = [];

    public function __construct(Engine $engine)
    {
        $this->engine = $engine;
    }

    public function source(string $text, object $template): string
    {
        return $this->filtered[self::key($this->engine->source($template))] = $text;
    }

    public function compiled(string $code, object $template): string
    {
        $source = $this->engine->source($template);
        $text = (string) $source->getContent();
        $filtered = $this->filtered[self::key($source)] ?? $text;
        $path = method_exists($source, 'getFilepath') ? $source->getFilepath() : $source->filepath;
        $instrumenter = new Instrumenter($code, $filtered, $this->engine instanceof Smarty4);
        $rewritten = $instrumenter->rewrite();
        preg_match_all('/callTemplateFunction\(\$_smarty_tpl, *[\'"](\w+)/', $code, $functions);
        $isKnown = in_array($source->type, ['file', 'string', 'eval', 'extends'], true);
        $facts = base64_encode(serialize([$filtered, [
            'type' => $source->type,
            'name' => $source->name,
            'path' => $source->type === 'file' ? realpath((string) $path) : null,
            'source' => $isKnown && $filtered === $text ? null : $text,
            'filtered' => $filtered === $text ? null : $filtered,
            'functions' => array_values(array_unique($functions[1])),
            'classes' => array_keys($instrumenter->classes),
        ]]));
        // At the start, a tag would decide whether a leading line break is printed.
        return "$rewritten<?php " . Instrumenter::TAP . "template('$facts'); ?>";
    }

    private static function key(object $source): string
    {
        return "$source->type:$source->name:$source->uid";
    }
}

/**
 * Makes a compiled template report what it reads. The application's values stay as they are: no
 * template or plugin ever holds a proxy, and nothing is read that the template does not read.
 */
final class Instrumenter
{
    public const TAP = '\Smarty4j\Tap::';
    private const REQUEST = [
        '$_GET' => 'get', '$_POST' => 'post', '$_REQUEST' => 'request', '$_COOKIE' => 'cookies',
        '$_SESSION' => 'session', '$_SERVER' => 'server', '$_ENV' => 'env',
    ];
    private const WRITES = ['=', '++', '--', '.=', '+=', '-=', '*=', '/=', '??=', '&', 'as'];
    private const NEED_THE_CALLER = ['compact', 'extract', 'func_get_args', 'get_defined_vars', 'call_user_func_array'];
    private const NAME = '/^\\\\?[A-Za-z_\x80-\xff][\w\x80-\xff\\\\]*$/';

    /** @var array<string, true> those whose static members the template uses */
    public array $classes = [];

    /** @var list<string> the tokens, less white space and comments. Text and interpolated strings are empty here. */
    private array $tokens = [];
    /** @var list<string> the code of each token, with the white space after it */
    private array $code = [];
    /** @var array<int, int> for each opening bracket, its closing one */
    private array $closes = [];
    /** @var array<string, mixed> */
    private array $words;
    private bool $callsFunctions;

    /** @param bool $callsFunctions whether this Smarty lets templates call PHP's functions unregistered */
    public function __construct(string $code, string $source, bool $callsFunctions)
    {
        $this->callsFunctions = $callsFunctions;
        preg_match_all('/[\w\x80-\xff]+/', $source, $words);
        $this->words = array_flip($words[0]);
        $open = [];
        $inString = false;
        foreach (token_get_all($code) as $token) {
            [$id, $text] = is_array($token) ? $token : [0, $token];
            $last = count($this->tokens) - 1;
            if ($last >= 0 && in_array($id, [T_WHITESPACE, T_COMMENT, T_DOC_COMMENT], true)) {
                $this->code[$last] .= $text;
                continue;
            }
            if ($token === '"' || $id === T_START_HEREDOC || $id === T_END_HEREDOC) {
                $inString = !$inString;
            }
            $inert = $inString || $id === T_INLINE_HTML || $id === T_OPEN_TAG;
            $this->tokens[] = $meaning = $inert ? '' : ($id === T_CLOSE_TAG ? ';' : $text);
            $this->code[] = $text;
            if (in_array($meaning, ['(', '[', '{'], true)) {
                $open[] = $last + 1;
            } elseif (in_array($meaning, [')', ']', '}'], true) && $open) {
                $this->closes[array_pop($open)] = $last + 1;
            }
        }
    }

    public function rewrite(): string
    {
        return $this->range(0, count($this->tokens));
    }

    private function at(int $i): string
    {
        return $this->tokens[$i] ?? '';
    }

    private function verbatim(int $from, int $to): string
    {
        return implode('', array_slice($this->code, $from, $to - $from));
    }

    /** @param bool $quiet whether the range is the inside of isset or empty, where missing values are no fault */
    private function range(int $from, int $to, bool $quiet = false): string
    {
        $out = '';
        for ($i = $from; $i < $to;) {
            [$code, $i] = $this->chain($i, $quiet) ?? $this->call($i) ?? $this->statement($i, $to)
                ?? [$this->code[$i], $i + 1];
            $out .= $code;
        }
        return $out;
    }

    /** The brackets that open at $i, with their inside rewritten. */
    private function group(int $i, bool $quiet = false): string
    {
        return $this->code[$i] . $this->range($i + 1, $this->closes[$i], $quiet) . $this->code[$this->closes[$i]];
    }

    /** @return ?array{string, int} the code, and the token after it */
    private function statement(int $i, int $to): ?array
    {
        $token = $this->at($i);
        if ($token === 'registered_objects' && $this->at($i + 1) === '[') {
            return ['{' . self::TAP . 'registeredObjects()}', $i + 1];
        }
        if (ltrim($token, '_') === 'getConfigVariable' && isset($this->closes[$i + 1])) {
            $end = $this->closes[$i + 1];
            $name = $this->at($i + 2) === '$_smarty_tpl' && $this->at($i + 3) === ',' ? $i + 4 : $i + 2;
            return [$this->verbatim($i, $name) . self::TAP . 'config(' . $this->range($name, $end) . '))', $end + 1];
        }
        if ($token === 'echo') {
            $end = $this->find($i, $to, [';', ',']);
            return ['echo ' . self::TAP . 'text(' . $this->range($i + 1, $end) . ')', $end];
        }
        if ($token === '(' && isset($this->closes[$i])) {
            [$before, $end] = [$this->at($i - 1), $this->closes[$i] + 1];
            if ($before === 'foreach') {
                $as = $this->find($i + 1, $end, ['as']);
                if ($this->find($as, $end, ['&']) < $end) {
                    return [$this->verbatim($i, $end), $end];
                }
                $from = self::TAP . 'each(' . $this->range($i + 1, $as) . ')';
                return ["($from " . $this->verbatim($as, $end), $end];
            }
            $code = $this->group($i, $before === 'isset' || $before === 'empty');
            $isArguments = preg_match('/[\w)\]}]$/', $before) && $before !== '(string)' && $before !== 'echo';
            return [!$isArguments && $this->isText($i, $end) ? ' ' . self::TAP . "text$code" : $code, $end];
        }
        return null;
    }

    /** @param list<string> $wanted */
    private function find(int $i, int $to, array $wanted): int
    {
        while ($i < $to && !in_array($this->at($i), $wanted, true)) {
            $i = ($this->closes[$i] ?? $i) + 1;
        }
        return $i;
    }

    private function isText(int $from, int $to): bool
    {
        return !in_array($this->at($to), ['->', '[', '(', '::', 'instanceof'], true)
            && ($this->at($from - 1) === '(string)' || $this->at($from - 1) === '.' || $this->at($to) === '.');
    }

    /**
     * A constant, or a function that a template names: Smarty 4 calls those, and plugins in files, directly.
     *
     * @return ?array{string, int}
     */
    private function call(int $i): ?array
    {
        $name = $this->at($i);
        $before = $this->at($i - 1);
        if (!preg_match(self::NAME, $name) || in_array($before, ['->', '::', 'new', 'function', 'instanceof'], true)) {
            return null;
        }
        if ($this->at($i + 1) !== '(') {
            $isConstant = isset($this->words[$name]) && !preg_match('/^(true|false|null)$/i', $name) && defined($name)
                && $this->at($i + 1) !== '::';
            return $isConstant ? [self::TAP . "constant('$name') ", $i + 1] : null;
        }
        if ($name === 'constant' || $name === 'defined') {
            return [self::TAP . $name, $i + 1];
        }
        if (preg_match('/^smarty_(modifier|function|block)_(\w+)$/', $name, $match)) {
            return [self::TAP . "filePlugin('$match[1]', '$match[2]')", $i + 1];
        }
        $isNamed = $this->callsFunctions && isset($this->words[$name]) && function_exists($name);
        return $isNamed && !in_array($name, self::NEED_THE_CALLER, true) && !self::takesReferences($name)
            ? [self::TAP . "plugin('modifier', '$name', '$name')", $i + 1]
            : null;
    }

    /** @param mixed $callback */
    public static function takesReferences($callback): bool
    {
        $function = is_callable($callback) ? new ReflectionFunction(Closure::fromCallable($callback)) : null;
        foreach ($function === null ? [] : $function->getParameters() as $parameter) {
            if ($parameter->isPassedByReference()) {
                return true;
            }
        }
        return false;
    }

    /**
     * A variable, a request's data or a static member, with the keys and members that follow it.
     *
     * @return ?array{string, int}
     */
    private function chain(int $start, bool $quiet): ?array
    {
        $root = $this->variable($start) ?? $this->request($start) ?? $this->staticMember($start);
        if ($root === null) {
            return null;
        }
        [$code, $end] = $root;
        $steps = [];
        while ($step = $this->step($end)) {
            $steps[] = $step;
            $end = $step[1];
        }
        $before = $this->at($start - 1);
        $callee = $before === '(' ? $this->at($start - 2) : '';
        if (
            in_array($this->at($end), self::WRITES, true) || in_array($before, self::WRITES, true) && $before !== '='
            || $callee === 'unset' || self::takesReferences($callee)
        ) {
            // Compiler plugins may emit code that writes. A variable is still the real one here, and the rest are not.
            $isVariable = $this->at($start) === '$_smarty_tpl';
            return [$isVariable ? $code . implode('', array_column($steps, 0)) : $this->verbatim($start, $end), $end];
        }
        $quiet = $quiet || $this->at($end) === '??' && $before !== '(string)';
        foreach ($steps as [$step, $next, $method]) {
            $isLast = $next === $end && in_array($callee, ['isset', 'empty'], true);
            $manner = $method ?? ($quiet ? ($isLast ? "'$callee'" : "'??'") : "''");
            $code = self::TAP . ($method === null ? 'on' : 'called') . "($code" . ($quiet ? ' ?? null' : '')
                . ", $manner" . $this->path($start, $next) . ")$step";
        }
        $callee = $callee === ')' ? trim($this->at($start - 3), "'") : $callee;
        if ($this->at($end) === 'instanceof') {
            $code = '(' . self::TAP . "classified($code))";
        } elseif (!$quiet && $this->isText($start, $end)) {
            $code = self::TAP . "text($code)";
        } elseif (in_array($this->at($end), [',', ')'], true)) {
            if (in_array($callee, ['count', 'sizeof', 'smarty_modifier_count'], true)) {
                $code = self::TAP . "counted($code)";
            } elseif ($callee === 'json_encode') {
                $code = self::TAP . "json($code)";
            }
        }
        return [" $code", $end];
    }

    /** @return ?array{string, int} */
    private function variable(int $i): ?array
    {
        $member = $this->at($i) === '$_smarty_tpl' && $this->at($i + 1) === '->' ? $this->at($i + 2) : '';
        $close = $this->closes[$i + 3] ?? null;
        if ($close === null || !in_array($member, ['getValue', 'getVariable', '_getVariable', 'tpl_vars'], true)) {
            return null;
        }
        $end = $close + 1;
        if ($member !== 'getValue') {
            if ($this->at($end + 1) === 'value') {
                $end += 2;
            } elseif (preg_match('/^(getValue|preIncDec|postIncDec)$/', $this->at($end + 1))) {
                $end = $this->closes[$end + 2] + 1;
            } else {
                return null;
            }
        }
        $comma = $this->find($i + 4, $close, [',']);
        $name = self::TAP . 'name(' . $this->range($i + 4, $comma) . $this->path($i, $end) . ')';
        return [$this->verbatim($i, $i + 4) . $name . $this->verbatim($comma, $end), $end];
    }

    /** @return ?array{string, int} */
    private function request(int $i): ?array
    {
        $group = self::REQUEST[$this->at($i)] ?? null;
        return $group === null ? null : [self::TAP . "request('$group'" . $this->path($i, $i + 1) . ')[0]', $i + 1];
    }

    /** @return ?array{string, int} */
    private function staticMember(int $i): ?array
    {
        [$class, $member] = [ltrim($this->at($i), '\\'), $this->at($i + 2)];
        if (
            $this->at($i + 1) !== '::' || !preg_match(self::NAME, $class) || !isset($this->words[ltrim($member, '$')])
            || preg_match('/^(Smarty\\\\|Smarty_|Smarty4j|(Smarty|self|static|parent)$)/', $class)
        ) {
            return null;
        }
        $this->classes[$class] = true;
        $name = var_export("$class::$member", true);
        if ($this->at($i + 3) === '(') {
            return [self::TAP . "plugin('static', $name, $name)" . $this->group($i + 3), $this->closes[$i + 3] + 1];
        }
        $value = $this->verbatim($i, $i + 3);
        return [self::TAP . "staticValue($name, $value" . $this->path($i, $i + 3) . ')[0]', $i + 3];
    }

    /**
     * The keys at $i of the chain that begins at $start, as further arguments. Only that part of the value has to be
     * recorded.
     */
    private function path(int $start, int $i): string
    {
        $path = '';
        while ($this->at($i) === '[' && ($key = $this->key($i + 1, $this->closes[$i])) !== null) {
            $path .= ", $key";
            $i = $this->closes[$i] + 1;
        }
        return $this->isTested($start, $i) ? "$path, '" . Reads::TESTED . "'" : $path;
    }

    /** Code that gives a key without any effect, if it is a constant or a plain variable. */
    private function key(int $from, int $to): ?string
    {
        $code = implode('', array_slice($this->tokens, $from, $to - $from));
        if ($to === $from + 1) {
            return preg_match('/^[\'"\d]/', $code) ? $code : null;
        }
        if (preg_match('/^\$_smarty_tpl->getValue(\(\'\w+\'\))$/', $code, $name)) {
            return "\$_smarty_tpl->hasVariable$name[1] ? $code : null";
        }
        return preg_match('/^\$_smarty_tpl->tpl_vars\[\'\w+\'\]->value$/', $code) ? "$code ?? null" : null;
    }

    /** Whether all that matters of a value is that it is set, or true. */
    private function isTested(int $from, int $to): bool
    {
        [$outer, $before, $after] = [$this->at($from - 2), $this->at($from - 1), $this->at($to)];
        if ($after === '??') {
            // This is how Smarty 5 writes isset.
            return [$this->at($from - 3), $outer, $before, $this->at($to + 1)] === ['null', '!==', '(', 'null'];
        }
        $isOperand = in_array($before, ['!', '&&', '||'], true);
        return $after === ')'
            ? $isOperand || $before === '(' && in_array($outer, ['if', 'elseif', 'isset', 'empty'], true)
            : ($isOperand || $before === '(') && in_array($after, ['&&', '||'], true);
    }

    /** @return ?array{string, int, ?string} the code, the token after it, and a method's name as code */
    private function step(int $i): ?array
    {
        if ($this->at($i) === '[' && isset($this->closes[$i])) {
            return [$this->group($i), $this->closes[$i] + 1, null];
        }
        if ($this->at($i) !== '->') {
            return null;
        }
        [$code, $end] = $this->at($i + 1) === '{'
            ? ['->' . $this->group($i + 1), $this->closes[$i + 1] + 1]
            : [$this->verbatim($i, $i + 2), $i + 2];
        return $this->at($end) === '('
            ? [$code . $this->group($end), $this->closes[$end] + 1, var_export($this->at($i + 1), true)]
            : [$code, $end, null];
    }
}

/** What compiled templates call. Outside a recorded render, each method only passes its value on. */
final class Tap
{
    public static ?Render $render = null;

    public static function template(string $facts): void
    {
        $render = self::$render;
        if ($render !== null) {
            $render->templates[$facts] = $render->isInPlugin() && ($render->templates[$facts] ?? true);
        }
    }

    public static function registeredObjects(): string
    {
        if (self::$render !== null) {
            self::$render->gap('the page uses a registered object as a tag');
        }
        return 'registered_objects';
    }

    /**
     * @param mixed $value
     * @return mixed
     */
    public static function classified($value)
    {
        if (is_object($value) && self::$render !== null) {
            self::$render->gap('the page tests an object with instanceof');
        }
        return $value;
    }

    /**
     * @param mixed $name
     * @param mixed ...$path
     * @return mixed the name
     */
    public static function name($name, ...$path)
    {
        if (self::$render !== null && is_scalar($name)) {
            self::$render->variableReads->add([(string) $name, ...$path]);
        }
        return $name;
    }

    /**
     * @param mixed ...$path
     * @return array{mixed} in an array, so that isset can be applied
     */
    public static function request(string $group, ...$path): array
    {
        if (self::$render !== null) {
            self::$render->readRequest($group, $path);
        }
        return [Render::request()[$group]];
    }

    /**
     * @param mixed $name
     * @return mixed the name
     */
    public static function config($name)
    {
        if (self::$render !== null) {
            self::$render->configReads->add([$name]);
        }
        return $name;
    }

    /** @param mixed $name */
    public static function defined($name): bool
    {
        if (self::$render !== null) {
            self::$render->constants[ltrim((string) $name, '\\')] ??= defined($name) ? [true] : [];
        }
        return defined($name);
    }

    /**
     * @param mixed $name
     * @return mixed
     */
    public static function constant($name)
    {
        if (self::$render !== null && self::defined($name)) {
            self::$render->constants[ltrim((string) $name, '\\')] = [constant($name)];
        }
        return constant($name);
    }

    /**
     * @param mixed $value
     * @param mixed ...$path
     * @return array{mixed}
     */
    public static function staticValue(string $name, $value, ...$path): array
    {
        if (self::$render !== null) {
            self::$render->statics += [$name => $value];
            self::$render->staticReads->add([$name, ...$path]);
        }
        return [$value];
    }

    /**
     * @param mixed $value
     * @param string $manner 'isset', 'empty' or '??' if one of those applies to the next step
     * @param mixed ...$path the keys after that step
     * @return mixed
     */
    public static function on($value, string $manner, ...$path)
    {
        return is_object($value) && self::$render !== null ? new Spy($value, self::$render, $manner, $path) : $value;
    }

    /**
     * @param mixed $value
     * @param mixed ...$path
     * @return mixed
     */
    public static function called($value, string $method, ...$path)
    {
        // A reference would not survive __call. The comparison then reports the call as missing.
        return is_object($value) && Instrumenter::takesReferences([$value, $method])
            ? $value
            : self::on($value, '', ...$path);
    }

    /**
     * @param mixed $value
     * @return mixed
     */
    public static function text($value)
    {
        if (is_string($value) && self::$render !== null) {
            self::$render->show($value);
        }
        return is_object($value) && self::$render !== null && method_exists($value, '__toString')
            ? self::$render->read($value, 'text', '', [], self::$render->member(static fn () => (string) $value))
            : $value;
    }

    /**
     * @param mixed $value
     * @return mixed
     */
    public static function counted($value)
    {
        if ($value instanceof \Countable && self::$render !== null) {
            self::$render->read($value, 'count', '', [], count($value));
        }
        return $value;
    }

    /**
     * @param mixed $value
     * @return mixed
     */
    public static function json($value)
    {
        if (self::$render === null) {
            return $value;
        }
        $data = $value;
        if (is_object($value)) {
            $data = $value instanceof \JsonSerializable ? $value->jsonSerialize() : get_object_vars($value);
            self::$render->read($value, 'entries', '', [], $data);
        }
        self::$render->serialized[] = $data;
        return $value instanceof \JsonSerializable ? $data : $value;
    }

    /**
     * @param mixed $value
     * @return mixed
     */
    public static function each($value)
    {
        $render = self::$render;
        if (!is_object($value) || $render === null) {
            return $value;
        }
        return (static function () use ($value, $render): \Generator {
            $entries = new \ArrayObject();
            $render->read($value, 'entries', '', [], $entries);
            foreach ($value as $key => $item) {
                if (!is_int($key) && !is_string($key) || isset($entries[$key])) {
                    $render->gap('a ' . get_class($value) . ' gave keys that an array cannot hold');
                } else {
                    $entries[$key] = $item;
                }
                yield $key => $item;
            }
        })();
    }

    /** @return callable */
    public static function filePlugin(string $kind, string $name)
    {
        $function = "smarty_{$kind}_$name";
        $file = function_exists($function) ? (string) (new ReflectionFunction($function))->getFileName() : '';
        $own = defined('SMARTY_PLUGINS_DIR') ? realpath(constant('SMARTY_PLUGINS_DIR')) : dirname($file);
        return $file === '' || dirname($file) === $own ? $function : self::plugin($kind, $name, $function);
    }

    /**
     * @param callable $callback
     * @return callable
     */
    public static function plugin(string $kind, string $name, $callback)
    {
        if (($kind === 'modifier' || $kind === 'static') && Instrumenter::takesReferences($callback)) {
            if ($kind === 'static' && self::$render !== null) {
                self::$render->gap("$name takes an argument by reference");
            }
            return $callback;
        }
        if ($kind === 'block') {
            // $repeat must stay a reference, which it would not through ...$args.
            return static function ($params, $content, $template, &$repeat) use ($name, $callback) {
                $run = static function () use ($callback, $params, $content, $template, &$repeat) {
                    return $callback($params, $content, $template, $repeat);
                };
                return self::$render === null
                    ? $run()
                    : self::$render->block($name, $params, $content, $template, $run, $repeat);
            };
        }
        return static function (...$args) use ($kind, $name, $callback) {
            $run = static fn () => $callback(...$args);
            if (self::$render === null) {
                return $run();
            }
            if ($kind === 'function') {
                return self::$render->call($kind, $name, $args[0], $args[1], $run);
            }
            $isPhp = $kind === 'modifier' && $callback === $name && (new ReflectionFunction($name))->isInternal();
            return self::$render->call($isPhp ? 'php' : $kind, $name, $args, null, $run);
        };
    }
}

/**
 * Lives for one step, such as ->name, which it notes and passes on.
 *
 * @implements \ArrayAccess<mixed, mixed>
 */
final class Spy implements \ArrayAccess
{
    /** @var mixed */
    private $object;
    private Render $render;
    private string $manner;
    /** @var list<mixed> */
    private array $path;
    /** @var ?array{mixed} what the test for a member found, which PHP asks for next */
    private ?array $found = null;

    /** @param list<mixed> $path */
    public function __construct(object $object, Render $render, string $manner, array $path)
    {
        [$this->object, $this->render, $this->manner, $this->path] = [$object, $render, $manner, $path];
    }

    /** @return mixed */
    public function __get(string $name)
    {
        return $this->found ? $this->found[0] : $this->property($name, fn () => $this->object->$name);
    }

    public function __isset(string $name): bool
    {
        if ($this->manner === '??') {
            return $this->property($name, fn () => $this->object->$name ?? null) !== null;
        }
        $object = $this->object;
        return $this->test($name, $this->manner === 'empty' ? !empty($object->$name) : isset($object->$name));
    }

    /**
     * @param array<mixed> $args
     * @return mixed
     */
    public function __call(string $name, array $args)
    {
        $run = fn () => $this->object->$name(...$args);
        return $this->render->read($this->object, 'method', $name, $args, $this->render->member($run), $this->path);
    }

    /**
     * @param mixed $offset
     * @return mixed
     */
    #[\ReturnTypeWillChange]
    public function offsetGet($offset)
    {
        return $this->found ? $this->found[0] : $this->property($offset, fn () => $this->object[$offset]);
    }

    /** @param mixed $offset */
    public function offsetExists($offset): bool
    {
        if ($this->manner === '??') {
            return $this->property($offset, fn () => $this->object[$offset] ?? null) !== null;
        }
        $object = $this->object;
        return $this->test($offset, $this->manner === 'empty' ? !empty($object[$offset]) : isset($object[$offset]));
    }

    /**
     * @param mixed $offset
     * @param mixed $value
     */
    public function offsetSet($offset, $value): void
    {
        $this->object[$offset] = $value;
    }

    /** @param mixed $offset */
    public function offsetUnset($offset): void
    {
        unset($this->object[$offset]);
    }

    /**
     * @param mixed $name
     * @return mixed
     */
    private function property($name, Closure $read)
    {
        $this->found = [$this->render->member($read)];
        return $this->render->read($this->object, 'property', $name, [], $this->found[0], $this->path);
    }

    /** @param mixed $name */
    private function test($name, bool $holds): bool
    {
        $this->found = [$holds];
        return $this->render->read($this->object, 'isset', $name, [], $holds);
    }
}

/** The parts of an array that were read. */
final class Reads
{
    /** The last key of a path whose value was only tested. It stands in for the elements, to keep the array true. */
    public const TESTED = '[not read]';

    /** @var ?array<self> null once the whole value has been read */
    private ?array $parts = [];

    /** @param list<mixed> $path */
    public function add(array $path): void
    {
        $node = $this;
        foreach ($path as $key) {
            if ($node->parts === null) {
                return;
            }
            if (!is_int($key) && !is_string($key)) {
                break;
            }
            $node = $node->parts[$key] ??= new self();
        }
        $node->parts = null;
    }

    /**
     * @param mixed $value
     * @return mixed
     */
    public function of($value)
    {
        if ($this->parts === null || !is_array($value)) {
            return $value;
        }
        $kept = [];
        foreach (array_intersect_key($value, $this->parts) as $key => $part) {
            $kept[$key] = $this->parts[$key]->of($part);
        }
        return !$kept && $value && isset($this->parts[self::TESTED]) ? [self::TESTED => true] : $kept;
    }
}

/** One render, while it is being recorded. */
final class Render
{
    private const MOST_EVENTS = 100000;

    public ?self $outer;
    public object $template;
    public ?string $unfiltered = null;
    public Reads $variableReads;
    public Reads $configReads;
    public Reads $staticReads;
    /** @var list<mixed> what was given to json_encode */
    public array $serialized = [];
    /** @var array<string, bool> for what is known of each template, whether only plugins rendered it */
    public array $templates = [];
    /** @var array<string, array<mixed>> each in an array, which is empty if the constant is not defined */
    public array $constants = [];
    /** @var array<string, mixed> */
    public array $statics = [];

    private Engine $engine;
    /** @var array<string, mixed> */
    private array $options;
    /** @var array<string, mixed> */
    private array $head;
    /** @var array<string, mixed> */
    private array $settings;
    /** @var array<mixed> */
    private array $variables;
    /** @var array<mixed> */
    private array $config;
    /** @var array<string, mixed> */
    private array $request = [];
    private Reads $requestReads;
    /** @var list<array<string, mixed>> */
    private array $calls = [];
    /** @var list<int> */
    private array $openBlocks = [];
    /** @var list<array{object, string, mixed, array<mixed>, mixed, Reads}> */
    private array $reads = [];
    /** @var array<string, Reads> for each member of an object */
    private array $memberReads = [];
    /** @var array<true> the short texts that tags printed, as keys */
    private array $shown = [];
    /** @var array<string, true> */
    private array $gaps = [];
    /** @var array<string, mixed> the variables that the running plugin has asked for */
    private array $asked = [];
    private int $depth = 0;
    private int $events = 0;

    /** @param array<string, mixed> $options */
    public function __construct(Engine $engine, object $template, array $options, ?self $outer)
    {
        [$this->engine, $this->template, $this->options, $this->outer] = [$engine, $template, $options, $outer];
        $smarty = $engine->smarty($template);
        $this->head = [
            'format' => Recorder::FORMAT,
            'smarty' => $smarty::SMARTY_VERSION,
            'php' => PHP_VERSION,
            'started' => time(),
            'zone' => date_default_timezone_get(),
            'locale' => (string) setlocale(LC_TIME, '0'),
        ];
        $this->settings = $engine->settings($smarty);
        $this->variables = $template->getTemplateVars();
        $this->config = $template->getConfigVars() + $smarty->getConfigVars();
        $this->variableReads = new Reads();
        $this->configReads = new Reads();
        $this->staticReads = new Reads();
        $this->requestReads = new Reads();
        foreach ($options['keep'] as $name) {
            $this->variableReads->add([$name]);
        }
    }

    /** @return array<string, mixed> */
    public static function request(): array
    {
        return [
            'get' => $_GET, 'post' => $_POST, 'request' => $_REQUEST, 'cookies' => $_COOKIE,
            'session' => $_SESSION ?? null, 'server' => $_SERVER, 'env' => $_ENV,
        ];
    }

    public function gap(string $what): void
    {
        $this->gaps[$what] = true;
    }

    public function isInPlugin(): bool
    {
        return $this->depth > 0;
    }

    private function hasRoom(): bool
    {
        if (++$this->events > self::MOST_EVENTS) {
            $this->gap('the page made more than ' . self::MOST_EVENTS . ' calls and reads');
        }
        return $this->events <= self::MOST_EVENTS;
    }

    /** @param mixed $value */
    public function readByPlugin(string $name, $value): void
    {
        $this->variableReads->add([$name]);
        $this->asked += [$name => $value];
    }

    public function show(string $text): void
    {
        if (strlen($text) <= 100) {
            $this->shown[$text] = true;
        }
    }

    /** @param list<mixed> $path */
    public function readRequest(string $group, array $path): void
    {
        $live = self::request()[$group];
        $this->request[$group] ??= $live;
        $this->requestReads->add([$group, ...$path]);
        $read = new Reads();
        $read->add($path);
        if ($read->of($live) !== $read->of($this->request[$group])) {
            $this->gap("\$smarty.$group changed while the template was reading it");
        }
    }

    /**
     * @template T
     * @param mixed $name
     * @param array<mixed> $args
     * @param T $value
     * @param list<mixed> $path the part of the value that is used
     * @return T
     */
    public function read(object $object, string $kind, $name, array $args, $value, array $path = [])
    {
        if ($this->hasRoom()) {
            $member = spl_object_id($object) . " $kind " . (is_scalar($name) ? $name : '');
            $parts = $this->memberReads[$member] ??= new Reads();
            $parts->add($path);
            $this->reads[] = [$object, $kind, $name, $args, $value, $parts];
        }
        return $value;
    }

    /**
     * Reads a member of an object, whose code may render templates as a plugin does.
     *
     * @return mixed
     */
    public function member(Closure $run)
    {
        $length = ob_get_length();
        $this->depth++;
        try {
            return $run();
        } finally {
            $this->depth--;
            if (ob_get_length() !== $length) {
                $this->gap('a member of an object printed to the page');
            }
        }
    }

    /**
     * @param mixed $args
     * @return mixed
     */
    public function call(string $kind, string $name, $args, ?object $template, Closure $run)
    {
        if (!$this->hasRoom()) {
            return $run();
        }
        $call = ['kind' => $kind, 'name' => $name, 'arguments' => $args, 'inner' => $this->isInPlugin()];
        [$level, $length] = [ob_get_level(), ob_get_length()];
        $step = $kind === 'php' ? ['result' => $run()] : $this->step($template ?? $this->template, $run);
        if (ob_get_level() !== $level || ob_get_length() < $length) {
            $this->gap("the plugin $name works on PHP's output buffers");
        }
        $this->calls[] = $call + ['steps' => [$step]];
        return $step['result'];
    }

    /**
     * @param mixed $params
     * @param mixed $content
     * @param mixed $repeat
     * @return mixed
     */
    public function block(string $name, $params, $content, object $template, Closure $run, &$repeat)
    {
        if (!$this->hasRoom()) {
            return $run();
        }
        if ($content === null || !$this->openBlocks) {
            $this->openBlocks[] = count($this->calls);
            $this->calls[] = ['kind' => 'block', 'name' => $name, 'arguments' => $params, 'inner' => $this->depth > 0];
        }
        $index = array_pop($this->openBlocks);
        $step = $this->step($template, $run);
        $this->calls[$index]['steps'][] = $content === null ? $step : $step + ['content' => $content];
        if ($repeat) {
            $this->openBlocks[] = $index;
        }
        return $step['result'];
    }

    /**
     * Runs a plugin, and finds what it printed and assigned by comparing before and after.
     *
     * @return array<string, mixed>
     */
    private function step(object $template, Closure $run): array
    {
        $smarty = $this->engine->smarty($template);
        $isIncluded = $template !== $this->template && is_a($template->parent, get_class($template));
        $scopes = array_filter([
            'assigned' => $template,
            'parent' => $isIncluded ? $template->parent : null,
            'root' => $isIncluded && $template->parent !== $this->template ? $this->template : null,
            // In Smarty 4 a running template has its own copy of the engine's variables.
            'shared' => $this->engine instanceof Smarty5 ? $smarty : null,
        ]);
        $before = array_map([self::class, 'values'], $scopes);
        $config = [$template->config_vars, $smarty->config_vars];
        [$level, $length] = [ob_get_level(), (int) ob_get_length()];
        [$asked, $openBlocks, $this->asked] = [$this->asked, $this->openBlocks, []];
        $this->depth++;
        try {
            $step = ['result' => $run()] + array_filter(['asked' => $this->asked]);
        } finally {
            // A plugin may catch the failure of a template whose blocks are then never closed.
            [$this->asked, $this->openBlocks] = [$asked, $openBlocks];
            $this->depth--;
        }
        if (ob_get_level() === $level && ob_get_length() > $length) {
            $step['printed'] = substr((string) ob_get_contents(), $length);
        }
        if ($config !== [$template->config_vars, $smarty->config_vars]) {
            $step['config'] = self::changes($config[0] + $config[1], $template->config_vars + $smarty->config_vars);
        }
        foreach ($scopes as $name => $scope) {
            $step += array_filter([$name => self::changes($before[$name], self::values($scope))]);
        }
        return $step;
    }

    /** @return array<mixed> */
    private static function values(object $scope): array
    {
        return array_map(static fn (object $variable) => $variable->value, $scope->tpl_vars);
    }

    /**
     * @param array<mixed> $before
     * @param array<mixed> $after
     * @return array<mixed>
     */
    private static function changes(array $before, array $after): array
    {
        $changes = array_fill_keys(array_keys(array_diff_key($before, $after)), null);
        foreach ($after as $name => $value) {
            if (!array_key_exists($name, $before) || $before[$name] !== $value) {
                $changes[$name] = $value;
            }
        }
        return $changes;
    }

    /** @return array{array<string, mixed>, array<string, string>} the page, and the data that it refers to */
    public function encode(string $output): array
    {
        $templates = [];
        $text = '';
        foreach ($this->templates as $facts => $isInner) {
            [$source, $template] = unserialize(base64_decode($facts), ['allowed_classes' => false]);
            $text .= "$source\n";
            $templates[] = $template + ['inner' => $isInner];
        }
        if (!$templates && !$this->gaps && $output !== '') {
            $this->gap('the template was compiled before the render, without the recorder');
        }
        $secrets = new Secrets($this->options, $output . $this->unfiltered, $this->shown, $text);
        $encoder = new Encoder($secrets, $this->options['max_page_bytes']);
        $page = $this->head + [
            'ended' => time(),
            'template' => $encoder->exact($this->template->template_resource),
            'url' => $encoder->exact(explode('?', $_SERVER['REQUEST_URI'] ?? '')[0]),
            'settings' => $encoder->exact($this->settings),
        ];
        if (!$this->gaps) {
            try {
                $page += $this->data($encoder, $secrets) + [
                    'templates' => $encoder->exact($templates),
                    'output' => $encoder->exact($output),
                    'unfiltered' => $encoder->exact($this->unfiltered === $output ? null : $this->unfiltered),
                    'masked' => $secrets->maskedNames(),
                ];
            } catch (\OverflowException $tooLarge) {
                $this->gap($tooLarge->getMessage());
            } catch (Throwable $failure) {
                $this->gap('a value could not be saved, with ' . get_class($failure));
            }
        }
        if ($this->gaps) {
            $encoder = new Encoder($secrets, PHP_INT_MAX);
            $page['template'] = $encoder->exact($this->template->template_resource);
            $page['settings'] = $encoder->exact($this->settings);
        }
        return [$page + ['gaps' => array_keys($this->gaps)], $encoder->data];
    }

    /** @return array<string, mixed> */
    private function data(Encoder $encoder, Secrets $secrets): array
    {
        $data = [
            'variables' => $this->variableReads->of($this->variables),
            'request' => $this->requestReads->of($this->request),
            'config' => $this->configReads->of($this->config),
            'constants' => array_map('current', array_filter($this->constants)),
            'undefined' => array_keys($this->constants, [], true),
            'statics' => $this->staticReads->of($this->statics),
            'classes' => $this->engine->smarty($this->template)->registered_classes,
        ];
        $onlyIfRead = array_fill_keys(['parent', 'root', 'shared'], $this->variableReads);
        $onlyIfRead['config'] = $this->configReads;
        $calls = [];
        foreach ($this->calls as $call) {
            foreach ($call['steps'] as $i => $step) {
                foreach (array_intersect_key($onlyIfRead, $step) as $scope => $reads) {
                    $call['steps'][$i][$scope] = $reads->of($step[$scope]);
                }
            }
            $calls[] = $call;
        }
        $encoder->keepFields([$this->serialized, $calls]);
        $secrets->learn([$data, $calls, $this->variables, $this->config]);
        foreach ($this->reads as [, , $name, , $value]) {
            $secrets->learn([is_string($name) ? $name : '' => $value]);
        }
        $encoded = array_map([$encoder, 'value'], $data);
        $encoded['calls'] = array_map(static fn (array $call): array => [
            'kind' => $call['kind'],
            'name' => $call['name'],
            'inner' => $call['inner'],
            'arguments' => $encoder->value($call['arguments']),
            'steps' => array_map(static fn (array $step) => array_map([$encoder, 'value'], $step), $call['steps']),
        ], $calls);
        $encoded['reads'] = [];
        // A loop over an object gets its elements as its members, so none of those can be cut down.
        $listed = array_column(array_filter($this->reads, static fn (array $read) => $read[1] === 'entries'), 0);
        $listed = array_flip(array_map('spl_object_id', $listed));
        foreach ($this->reads as [$object, $kind, $name, $args, $value, $parts]) {
            $value = $kind === 'entries' && $value instanceof \ArrayObject ? $value->getArrayCopy() : $value;
            $isWhole = isset($listed[spl_object_id($object)]) || $encoder->keepsFields($object);
            $encoded['reads'][] = [
                $encoder->number($object),
                $kind,
                $encoder->value($name),
                $encoder->value($args),
                $encoder->value($isWhole ? $value : $parts->of($value), is_string($name) ? $name : ''),
            ];
        }
        return $encoded + ['objects' => $encoder->objects()];
    }
}

/** Replaces passwords and their kin, unless the page shows them: then the recording holds them anyway. */
final class Secrets
{
    private const NAMES = '/pass(?!enger|ed|ive)|pwd|secret|token|salt|hash|credential|authori[sz]ation|dsn'
        . '|(api|access|private|secure|crypt|encryption|cookie|signing|auth|app|master|licen[cs]e).?key'
        . '|sess(ion)?.?id|cookie$|(^|_)(pw|t?otp)$/i';
    private const SHAPES = '~^(\{[A-Z0-9.-]+\})?\$(1|2[abxy]|5|6|y|apr1|argon2i?d?|P|H)\$|://[^/@\s:]*:[^/@\s]+@'
        . '|-----BEGIN [A-Z ]*PRIVATE KEY~';
    /** A shorter secret may be an ordinary word, so it is not looked for inside other text. */
    private const DISTINCT_LENGTH = 8;
    /** A shorter secret may be on the page by chance, as a password that is the product's name is. */
    private const UNIQUE_LENGTH = 16;

    /** @var array<string, mixed> */
    private array $options;
    private string $output;
    private string $source;
    /** @var array<true> */
    private array $shown;
    /** @var array<int> the names that templates spell out, as keys */
    private array $spelled;
    /** @var array<string, string> */
    private array $masks = [];
    /** @var array<string, string> */
    private array $everywhere = [];
    /** @var array<string, true> */
    private array $maskedNames = [];
    private int $budget = 200000;

    /**
     * @param array<string, mixed> $options
     * @param array<true> $shown the short texts that tags printed, as keys
     */
    public function __construct(array $options, string $output, array $shown, string $source)
    {
        [$this->options, $this->output, $this->shown, $this->source] = [$options, $output, $shown, $source];
        preg_match_all('/(?:[$.#]|->|::|\[[\'"])([\w\x80-\xff]+)/', $source, $names);
        $this->spelled = array_flip($names[1]);
    }

    /**
     * The name that decides about an element. All below a secret name is secret, except what a template asks for by a
     * name of its own, such as the label of a form's password field.
     *
     * @param int|string $key
     */
    public function nameOf($key, string $parent): string
    {
        $isOwn = isset($this->spelled[$key]) || in_array($key, $this->options['unmask'], true);
        $inherits = in_array($parent, $this->options['mask'], true) || !$isOwn && $this->isNamed($parent);
        return is_int($key) || $inherits ? $parent : $key;
    }

    /**
     * Finds the secrets, so that they are also known where they have another name, or none.
     *
     * @param array<mixed> $values
     */
    public function learn(array $values, string $parent = '', int $depth = 0): void
    {
        foreach ($values as $key => $value) {
            if (--$this->budget < 0) {
                return;
            }
            if (is_string($value)) {
                $this->isSecret($value, $this->nameOf($key, $parent));
            } elseif ($depth < 16 && (is_array($value) || $value instanceof \stdClass)) {
                $this->learn((array) $value, $this->nameOf($key, $parent), $depth + 1);
            }
        }
    }

    public function mask(string $value, string $name): string
    {
        $isCopy = isset($this->masks[$value]) && strpos($this->output . $this->source, $value) === false;
        $masked = $isCopy || $this->isSecret($value, $name) ? $this->masks[$value] : strtr($value, $this->everywhere);
        if ($masked !== $value && preg_match('/^[\w.-]+$/', $name)) {
            $this->maskedNames[$name] = true;
        }
        return $masked;
    }

    /**
     * Under a name that only looks secret, a number is mostly a length or a lifetime.
     *
     * @return int|string
     */
    public function maskNumber(int $value, string $name)
    {
        $text = in_array($name, $this->options['mask'], true) ? $this->mask((string) $value, $name) : (string) $value;
        return $text === (string) $value ? $value : $text;
    }

    /** @return list<string> */
    public function maskedNames(): array
    {
        return array_map('strval', array_keys($this->maskedNames));
    }

    private function isSecret(string $value, string $name): bool
    {
        if ($value === '' || $value === '0' || in_array($name, $this->options['unmask'], true)) {
            return false;
        }
        if (!$this->isNamed($name) && !preg_match(self::SHAPES, $value) || $this->isPublic($value, $name)) {
            return false;
        }
        $this->masks[$value] ??= '[masked ' . (count($this->masks) + 1) . ']';
        if (strlen($value) >= self::DISTINCT_LENGTH && strpos($this->output, $value) === false) {
            $this->everywhere[$value] = $this->masks[$value];
        }
        return true;
    }

    private function isNamed(string $name): bool
    {
        return !in_array($name, $this->options['unmask'], true)
            && (preg_match(self::NAMES, $name) || in_array($name, $this->options['mask'], true));
    }

    private function isPublic(string $value, string $name): bool
    {
        $isSpelled = isset($this->spelled[$name]);
        if (strlen($value) < self::DISTINCT_LENGTH && !$isSpelled) {
            return false;
        }
        $anywhere = $isSpelled || strlen($value) >= self::UNIQUE_LENGTH;
        $forms = [$value, htmlspecialchars($value), htmlentities($value), rawurlencode($value), addslashes($value)];
        foreach (array_filter($forms) as $form) {
            if ($anywhere ? strpos($this->output, $form) !== false : isset($this->shown[$form])) {
                return true;
            }
        }
        $isLiteral = strpos($this->source, "'$value'") !== false || strpos($this->source, "\"$value\"") !== false;
        return $anywhere && $isLiteral || preg_match('/^(yes|no|on|off|true|false|1)$/i', $value);
    }
}

/** Turns values into JSON that keeps PHP's types and bytes. A large value is stored once, under its digest. */
final class Encoder
{
    private const SHARED_FROM_BYTES = 512;
    private const DEEPEST = 64;

    /** @var array<string, string> */
    public array $data = [];

    private Secrets $secrets;
    private int $room;
    /** @var array<int, int> */
    private array $numbers = [];
    /** @var list<object> */
    private array $objects = [];
    /** @var array<int, string> by its id, the name of each stdClass whose fields are kept */
    private array $whole = [];

    public function __construct(Secrets $secrets, int $room)
    {
        $this->secrets = $secrets;
        $this->room = $room;
    }

    /**
     * @param mixed $value
     * @return mixed
     */
    public function value($value, string $name = '')
    {
        return $this->encode($value, $name, 0);
    }

    /**
     * For what holds no secrets, or must not change.
     *
     * @param mixed $value
     * @return mixed
     */
    public function exact($value)
    {
        return $this->encode($value, null, 0);
    }

    /**
     * Has the plain objects among these values recorded with all their fields, as they were passed on whole.
     *
     * @param array<mixed> $values
     */
    public function keepFields(array $values, string $parent = '', int $depth = 0): void
    {
        foreach ($values as $key => $value) {
            if (is_array($value) || $value instanceof \stdClass && !isset($this->whole[spl_object_id($value)])) {
                $this->spend(1, $depth);
                $name = $this->secrets->nameOf($key, $parent);
                if (is_object($value)) {
                    $this->whole[spl_object_id($value)] = $name;
                }
                $this->keepFields(is_array($value) ? $value : get_object_vars($value), $name, $depth + 1);
            }
        }
    }

    public function keepsFields(object $object): bool
    {
        return get_class($object) === \stdClass::class && isset($this->whole[spl_object_id($object)]);
    }

    public function number(object $object): int
    {
        return $this->numbers[spl_object_id($object)] ??= array_push($this->objects, $object) - 1;
    }

    /** @return list<array<string, mixed>> */
    public function objects(): array
    {
        $described = [];
        // Describing one object can add others.
        for ($i = 0; isset($this->objects[$i]); $i++) {
            $object = $this->objects[$i];
            $described[$i] = ['class' => explode("\0", get_class($object))[0]];
            if ($object instanceof \DateTimeInterface) {
                $described[$i]['date'] = $object->format('Y-m-d\TH:i:s.uP');
            } elseif ($this->keepsFields($object)) {
                $name = $this->whole[spl_object_id($object)];
                $described[$i]['fields'] = $this->value(get_object_vars($object), $name);
            }
        }
        return $described;
    }

    /**
     * @param mixed $value
     * @return mixed
     */
    private function encode($value, ?string $name, int $depth)
    {
        $this->spend(8 + (is_string($value) ? strlen($value) : 0), $depth);
        if (is_int($value) && $name !== null) {
            return $this->secrets->maskNumber($value, $name);
        }
        if (is_string($value)) {
            $text = $name === null ? $value : $this->secrets->mask($value, $name);
            return $this->shared(self::text($text));
        }
        if (is_array($value)) {
            $entries = [];
            $isList = array_keys($value) === array_keys(array_values($value));
            foreach ($value as $key => $item) {
                $part = $this->encode($item, $name === null ? null : $this->secrets->nameOf($key, $name), $depth + 1);
                $entries[] = $isList ? $part : [is_int($key) ? $key : self::text($key), $part];
            }
            return $this->shared($isList ? $entries : ['map' => $entries]);
        }
        if (is_float($value)) {
            return ['float' => bin2hex(pack('E', $value))];
        }
        if (is_object($value)) {
            return ['object' => $this->number($value)];
        }
        return $value === null || is_scalar($value) ? $value : (string) $value;
    }

    private function spend(int $bytes, int $depth): void
    {
        $this->room -= $bytes;
        if ($this->room < 0) {
            throw new \OverflowException('the recording would be larger than max_page_bytes');
        }
        if ($depth > self::DEEPEST) {
            throw new \OverflowException('an array holds itself, or is nested more than ' . self::DEEPEST . ' deep');
        }
    }

    /** @return string|array<string, string> */
    private static function text(string $text)
    {
        return preg_match('//u', $text) ? $text : ['bytes' => base64_encode($text)];
    }

    /**
     * @param mixed $encoded
     * @return mixed
     */
    private function shared($encoded)
    {
        $json = Store::json($encoded);
        if (strlen($json) < self::SHARED_FROM_BYTES) {
            return $encoded;
        }
        $digest = substr(hash('sha256', $json), 0, 32);
        $this->data[$digest] = $json;
        return ['data' => $digest];
    }
}

/** The directory of recordings, which many processes write at once. */
final class Store
{
    private string $directory;
    private int $limit;

    public function __construct(string $directory, int $limit)
    {
        $this->limit = $limit;
        foreach (["$directory/pages", "$directory/data"] as $path) {
            if (!is_dir($path) && !mkdir($path, 0750, true) && !is_dir($path)) {
                throw new \RuntimeException("nothing is recorded, since $path cannot be made");
            }
        }
        $this->directory = (string) realpath($directory);
    }

    /** @param mixed $value */
    public static function json($value): string
    {
        $flags = JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE | JSON_INVALID_UTF8_SUBSTITUTE | JSON_THROW_ON_ERROR;
        return json_encode($value, $flags);
    }

    public function isFull(): bool
    {
        return (int) file_get_contents("$this->directory/size") >= $this->limit;
    }

    /**
     * @param array<string, mixed> $page
     * @param array<string, string> $data
     */
    public function write(array $page, array $data): void
    {
        $size = fopen("$this->directory/size", 'c+');
        if ($size === false || !flock($size, LOCK_EX)) {
            throw new \RuntimeException("$this->directory cannot be written");
        }
        try {
            $files = [];
            foreach ($data as $digest => $json) {
                if (!is_file("$this->directory/data/$digest.json")) {
                    $files["data/$digest.json"] = $json;
                }
            }
            $time = (new \DateTime('now', new \DateTimeZone('UTC')))->format('Ymd-His-u');
            $files["pages/$time-" . bin2hex(random_bytes(2)) . '.json'] = self::json($page);
            $total = (int) stream_get_contents($size) + array_sum(array_map('strlen', $files));
            rewind($size);
            fwrite($size, str_pad((string) min($total, $this->limit), 20));
            if ($total > $this->limit) {
                throw new \OverflowException("recording has stopped, since $this->directory has reached max_bytes");
            }
            foreach ($files as $name => $json) {
                $part = "$this->directory/part";
                if (file_put_contents($part, $json) !== strlen($json) || !rename($part, "$this->directory/$name")) {
                    throw new \RuntimeException("$this->directory/$name cannot be written");
                }
            }
        } finally {
            fclose($size);
        }
    }
}
