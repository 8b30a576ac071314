/** Which requests may share a cached page, and the cache's metrics. */
@NullMarked
package io.github.smarty4j.spring.internal.caching;

import org.jspecify.annotations.NullMarked;
