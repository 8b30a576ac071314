<?php

namespace Smarty4j;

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
