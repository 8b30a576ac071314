/** What an application plugs into the engine: modifiers, tags, filters, objects and the annotations that declare them. */
@NullMarked
package io.github.smarty4j.plugin;

import org.jspecify.annotations.NullMarked;
