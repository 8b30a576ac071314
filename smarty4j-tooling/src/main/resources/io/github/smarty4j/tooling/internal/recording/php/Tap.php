<?php

namespace Smarty4j;

use ReflectionFunction;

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
