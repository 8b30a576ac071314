/** Smarty views for Spring MVC, and the types through which beans extend the engine. */
@NullMarked
package io.github.smarty4j.spring;

import org.jspecify.annotations.NullMarked;
