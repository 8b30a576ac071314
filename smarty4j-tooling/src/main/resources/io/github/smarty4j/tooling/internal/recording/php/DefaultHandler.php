<?php

namespace Smarty4j;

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
