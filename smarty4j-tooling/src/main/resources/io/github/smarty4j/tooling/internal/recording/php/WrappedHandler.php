<?php

namespace Smarty4j;

use Closure;

/** A tag's handler in Smarty 5, whose calls are recorded. */
trait WrappedHandler
{
    private object $handler;
    private Closure $call;

    public function __construct(object $handler, Closure $call)
    {
        $this->handler = $handler;
        $this->call = $call;
    }

    public function isCacheable(): bool
    {
        return $this->handler->isCacheable();
    }
}
