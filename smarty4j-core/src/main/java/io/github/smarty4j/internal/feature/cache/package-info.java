/** Output caching. A miss records a page as bytes and holes without running the holes; a miss and a hit then replay it alike. */
@NullMarked
package io.github.smarty4j.internal.feature.cache;

import org.jspecify.annotations.NullMarked;
