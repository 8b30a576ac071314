<?php

namespace Smarty4j;

use Closure;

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
