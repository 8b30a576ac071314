/** Smarty's function tags: counters, arithmetic, links, fetched files and HTML widgets. */
@NullMarked
package io.github.smarty4j.internal.builtin.tag;

import org.jspecify.annotations.NullMarked;
