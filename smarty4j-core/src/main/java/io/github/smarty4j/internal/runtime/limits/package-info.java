/** What a render may spend in time, steps and memory. */
@NullMarked
package io.github.smarty4j.internal.runtime.limits;

import org.jspecify.annotations.NullMarked;
