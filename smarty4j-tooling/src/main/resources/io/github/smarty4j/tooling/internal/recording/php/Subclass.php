<?php

namespace Smarty4j;

use Closure;
use ReflectionClass;
use ReflectionMethod;
use ReflectionNamedType;
use ReflectionProperty;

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
            $property = new ReflectionProperty(in_array($parts[1], ['', '*'], true) ? $object : $parts[1], $parts[2]);
            $isFixed = PHP_VERSION_ID >= 80100 && $property->isReadOnly();
            Closure::bind($visit, null, $property->class)($property->name, $isFixed);
        }
    }
}
