/** Micrometer observations of rendering and compiling. */
@NullMarked
package io.github.smarty4j.spring.internal.observation;

import org.jspecify.annotations.NullMarked;
