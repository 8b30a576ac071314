/** Finds and reads templates and config files, and keeps every name inside the configured locations. */
@NullMarked
package io.github.smarty4j.internal.source;

import org.jspecify.annotations.NullMarked;
