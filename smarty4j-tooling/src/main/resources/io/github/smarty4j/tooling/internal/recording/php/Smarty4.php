<?php

namespace Smarty4j;

use Closure;

/** Smarty 4 and 3.1. */
final class Smarty4 extends Engine
{
    public function attach(object $smarty, Recorder $recorder): object
    {
        if (!Subclass::made($smarty->template_class)) {
            $smarty->template_class = Subclass::of($smarty->template_class, [
                // The second argument is 0 for fetch, 1 for display, 2 for isCached, and absent for an include.
                'render' => static function (object $self, Closure $parent, array $args) use ($recorder) {
                    $run = static fn () => $parent(...$args);
                    if (($args[1] ?? null) !== 1) {
                        return ($args[1] ?? null) === 0 ? $recorder->record($self, false, $run) : $run();
                    }
                    // Smarty has opened a buffer, and will close the innermost. The recorder's must lie outside it.
                    $pending = ob_get_clean();
                    return $recorder->record($self, true, static function () use ($pending, $run) {
                        ob_start();
                        echo $pending;
                        return $run();
                    });
                },
                'getTemplateVars' => $this->variableReader(),
            ]);
        }
        return $smarty;
    }

    public function instrument(object $smarty, object $template): Closure
    {
        $wrapped = [];
        foreach (['modifier', 'function', 'block'] as $kind) {
            foreach ($smarty->registered_plugins[$kind] ?? [] as $name => [$callback]) {
                $wrapper = $smarty->registered_plugins[$kind][$name][0] = Tap::plugin($kind, $name, $callback);
                $wrapped[] = [$kind, $name, $wrapper, $callback];
            }
        }
        $handler = $smarty->default_plugin_handler_func;
        if ($handler !== null) {
            $smarty->default_plugin_handler_func = new DefaultHandler($handler);
        }
        $own = new Filters($this);
        $filters = ['pre' => [$own, 'source'], 'post' => [$own, 'compiled']];
        foreach ($filters as $type => $filter) {
            $smarty->registerFilter($type, $filter);
        }
        return static function () use ($smarty, $wrapped, $handler, $filters): void {
            foreach ($wrapped as [$kind, $name, $wrapper, $callback]) {
                if (($smarty->registered_plugins[$kind][$name][0] ?? null) === $wrapper) {
                    $smarty->registered_plugins[$kind][$name][0] = $callback;
                }
            }
            if ($handler !== null) {
                $smarty->default_plugin_handler_func = $handler;
            }
            foreach ($filters as $type => $filter) {
                $smarty->unregisterFilter($type, $filter);
            }
        };
    }

    public function swapKeptTemplates(object $smarty, array $templates): array
    {
        $had = \Smarty_Internal_Template::$tplObjCache;
        \Smarty_Internal_Template::$tplObjCache = $templates;
        return $had;
    }

    public function smarty(object $template): object
    {
        return $template->smarty;
    }

    public function source(object $template): object
    {
        return $template->source;
    }
}
