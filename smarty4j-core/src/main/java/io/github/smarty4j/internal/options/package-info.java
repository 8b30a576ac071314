/** The table of options, and the values that an engine or a render has for them. */
@NullMarked
package io.github.smarty4j.internal.options;

import org.jspecify.annotations.NullMarked;
