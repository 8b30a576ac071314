<?php

namespace Smarty4j;

/** The last pre-filter and the last post-filter, which note what a template is and have it rewritten. */
final class Filters
{
    private Engine $engine;
    /** @var array<string, string> each template's text after the pre-filters */
    private array $filtered = [];

    public function __construct(Engine $engine)
    {
        $this->engine = $engine;
    }

    public function source(string $text, object $template): string
    {
        return $this->filtered[self::key($this->engine->source($template))] = $text;
    }

    public function compiled(string $code, object $template): string
    {
        $source = $this->engine->source($template);
        $text = (string) $source->getContent();
        $filtered = $this->filtered[self::key($source)] ?? $text;
        $path = method_exists($source, 'getFilepath') ? $source->getFilepath() : $source->filepath;
        $instrumenter = new Instrumenter($code, $filtered, $this->engine instanceof Smarty4);
        $rewritten = $instrumenter->rewrite();
        preg_match_all('/callTemplateFunction\(\$_smarty_tpl, *[\'"](\w+)/', $code, $functions);
        $isKnown = in_array($source->type, ['file', 'string', 'eval', 'extends'], true);
        $facts = base64_encode(serialize([$filtered, [
            'type' => $source->type,
            'name' => $source->name,
            'path' => $source->type === 'file' ? realpath((string) $path) : null,
            'source' => $isKnown && $filtered === $text ? null : $text,
            'filtered' => $filtered === $text ? null : $filtered,
            'functions' => array_values(array_unique($functions[1])),
            'classes' => array_keys($instrumenter->classes),
        ]]));
        // At the start, a tag would decide whether a leading line break is printed.
        return "$rewritten<?php " . Instrumenter::TAP . "template('$facts'); ?>";
    }

    private static function key(object $source): string
    {
        return "$source->type:$source->name:$source->uid";
    }
}
