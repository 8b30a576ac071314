<?php

namespace Smarty4j;

use Closure;

/** Smarty 5 cannot be told which class its templates have, so a subclass that shares its state takes its place. */
final class Smarty5 extends Engine
{
    private const OWN_EXTENSIONS = ['Smarty\Extension\CoreExtension', 'Smarty\Extension\DefaultExtension'];

    public function attach(object $smarty, Recorder $recorder): object
    {
        if (Subclass::made($smarty)) {
            return $smarty;
        }
        $template = Subclass::of('Smarty\Template', [
            'fetch' => static fn (object $self, Closure $parent)
                => $self->getSource()->isConfig() ? $parent() : $recorder->record($self, false, $parent),
            'display' => static fn (object $self, Closure $parent) => $recorder->record($self, true, $parent),
            'getTemplateVars' => $this->variableReader(),
        ]);
        // The original is destroyed too, and once is enough.
        $destructor = method_exists($smarty, '__destruct') ? ['__destruct' => static fn () => null] : [];
        return Subclass::twin($smarty, Subclass::of(get_class($smarty), $destructor + [
            'doCreateTemplate' => static fn (object $self, Closure $parent, array $args): object
                => Subclass::twin($parent(...$args), $template),
            'getTemplateVars' => $this->variableReader(),
            'getModifierCallback' => $this->plugins('modifier', 'getModifierCallback'),
            'getFunctionHandler' => $this->plugins('function', 'getFunctionHandler'),
            'getBlockHandler' => $this->plugins('block', 'getBlockHandler'),
        ]));
    }

    private function plugins(string $kind, string $method): Closure
    {
        return static function (object $self, Closure $parent, array $args) use ($kind, $method) {
            $plugin = $parent(...$args);
            if ($plugin === null || Tap::$render === null) {
                return $plugin;
            }
            foreach ($self->getExtensions() as $extension) {
                if ($extension->$method($args[0]) !== null) {
                    if (in_array(get_class($extension), self::OWN_EXTENSIONS, true)) {
                        return $plugin;
                    }
                    break;
                }
            }
            if ($kind !== 'modifier') {
                return self::tag($kind, $args[0], $plugin);
            }
            // Smarty wraps what is registered, which would hide that it is one of PHP's own functions.
            $isFunction = ($self->getRegisteredPlugin($kind, $args[0])[0] ?? null) === $args[0];
            return Tap::plugin($kind, $args[0], $isFunction ? $args[0] : $plugin);
        };
    }

    private static function tag(string $kind, string $name, object $handler): object
    {
        $call = Tap::plugin($kind, $name, [$handler, 'handle']);
        if ($kind === 'function') {
            return new class ($handler, $call) implements \Smarty\FunctionHandler\FunctionHandlerInterface {
                use WrappedHandler;

                /**
                 * @param array<mixed> $params
                 * @return mixed
                 */
                public function handle($params, \Smarty\Template $template)
                {
                    return ($this->call)($params, $template);
                }
            };
        }
        return new class ($handler, $call) implements \Smarty\BlockHandler\BlockHandlerInterface {
            use WrappedHandler;

            /**
             * @param array<mixed> $params
             * @param ?string $content
             * @param bool $repeat
             * @return mixed
             */
            public function handle($params, $content, \Smarty\Template $template, &$repeat)
            {
                return ($this->call)($params, $content, $template, $repeat);
            }
        };
    }

    public function instrument(object $smarty, object $template): Closure
    {
        $filters = new class (new Filters($this)) extends \Smarty\Extension\Base {
            private Filters $filters;

            public function __construct(Filters $filters)
            {
                $this->filters = $filters;
            }

            public function getPreFilters(): array
            {
                return [new \Smarty\Filter\FilterPluginWrapper([$this->filters, 'source'])];
            }

            public function getPostFilters(): array
            {
                return [new \Smarty\Filter\FilterPluginWrapper([$this->filters, 'compiled'])];
            }
        };
        $smarty->addExtension($filters);
        // A template chooses its compiled file when it is made.
        $template->getCompiled(true);
        $handler = $smarty->getDefaultPluginHandlerFunc();
        if ($handler !== null && !$handler instanceof DefaultHandler) {
            $smarty->registerDefaultPluginHandler(new DefaultHandler($handler));
        }
        return static function () use ($smarty, $handler, $filters): void {
            $others = array_filter($smarty->getExtensions(), static fn (object $one): bool => $one !== $filters);
            $smarty->setExtensions(array_values($others));
            if ($handler !== null) {
                $smarty->registerDefaultPluginHandler($handler);
            }
        };
    }

    public function swapKeptTemplates(object $smarty, array $templates): array
    {
        return Closure::bind(static function () use ($smarty, $templates): array {
            [$had, $smarty->templates] = [$smarty->templates, $templates];
            return $had;
        }, null, 'Smarty\Smarty')();
    }

    public function smarty(object $template): object
    {
        return $template->getSmarty();
    }

    public function source(object $template): object
    {
        return $template->getSource();
    }
}
