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
        foreach ($options as $name => $value) {
            if (is_array(self::DEFAULTS[$name]) ? !is_array($value) : !is_numeric($value) && !is_bool($value)) {
                throw new \InvalidArgumentException(
                    "the recorder's option '$name' takes a value such as " . json_encode(self::DEFAULTS[$name])
                );
            }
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
