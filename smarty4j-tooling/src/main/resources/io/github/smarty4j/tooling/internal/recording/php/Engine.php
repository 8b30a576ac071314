<?php

namespace Smarty4j;

use Closure;

/** What differs between the versions of Smarty. */
abstract class Engine
{
    abstract public function attach(object $smarty, Recorder $recorder): object;

    /** Makes plugins and the compiler report to the recorder, and returns what undoes that. */
    abstract public function instrument(object $smarty, object $template): Closure;

    /**
     * Smarty keeps the templates that it has included, with their compiled code.
     *
     * @param array<object> $templates
     * @return array<object> those it had
     */
    abstract public function swapKeptTemplates(object $smarty, array $templates): array;

    abstract public function smarty(object $template): object;

    abstract public function source(object $template): object;

    /** @return array<string, mixed> */
    public function settings(object $smarty): array
    {
        return [
            'template_dir' => $this->directories($smarty->getTemplateDir()),
            'config_dir' => $this->directories($smarty->getConfigDir()),
            'left_delimiter' => $smarty->getLeftDelimiter(),
            'right_delimiter' => $smarty->getRightDelimiter(),
            'auto_literal' => (bool) $smarty->auto_literal,
            'literals' => array_values($smarty->literals),
            'escape_html' => (bool) $smarty->escape_html,
            'default_modifiers' => array_values($smarty->default_modifiers),
            'config_booleanize' => (bool) $smarty->config_booleanize,
            'config_overwrite' => (bool) $smarty->config_overwrite,
            'config_read_hidden' => (bool) $smarty->config_read_hidden,
            'default_resource_type' => $smarty->default_resource_type,
            'template_encoding' => $smarty::$_CHARSET,
        ];
    }

    /**
     * @param array<string> $directories
     * @return array<string>
     */
    private function directories(array $directories): array
    {
        return array_map(static fn (string $path): string => realpath($path) ?: $path, $directories);
    }

    /** Plugins may read any variable, and one that is ported to Java will want the same. */
    protected function variableReader(): Closure
    {
        return static function (object $self, Closure $parent, array $args) {
            $value = $parent(...$args);
            if (is_string($args[0] ?? null) && Tap::$render !== null) {
                Tap::$render->readByPlugin($args[0], $value);
            }
            return $value;
        };
    }
}
