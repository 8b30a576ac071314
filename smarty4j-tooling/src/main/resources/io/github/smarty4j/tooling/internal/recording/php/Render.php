<?php

namespace Smarty4j;

use Closure;
use Throwable;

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
        $onlyIfRead = ['shared' => $this->variableReads, 'config' => $this->configReads];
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
