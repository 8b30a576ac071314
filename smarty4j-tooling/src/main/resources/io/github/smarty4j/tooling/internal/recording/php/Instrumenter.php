<?php

namespace Smarty4j;

use Closure;
use ReflectionFunction;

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
