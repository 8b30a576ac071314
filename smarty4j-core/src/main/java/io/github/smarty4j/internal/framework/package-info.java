/** What the engine shares with the integration of a web framework, such as the Spring Boot starter. */
@NullMarked
package io.github.smarty4j.internal.framework;

import org.jspecify.annotations.NullMarked;
