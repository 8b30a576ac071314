<?php

namespace Smarty4j;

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
