/** Where cached pages are kept, and how they are named and cleared. */
@NullMarked
package io.github.smarty4j.cache;

import org.jspecify.annotations.NullMarked;
