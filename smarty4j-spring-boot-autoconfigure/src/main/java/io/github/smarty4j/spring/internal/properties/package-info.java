/** Reads and checks the properties under {@code smarty}, and explains those that stop start-up. */
@NullMarked
package io.github.smarty4j.spring.internal.properties;

import org.jspecify.annotations.NullMarked;
