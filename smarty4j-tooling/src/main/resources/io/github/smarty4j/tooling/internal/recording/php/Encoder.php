<?php

namespace Smarty4j;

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
