/** Tells the Maven plugin how an application will configure its engine. */
@NullMarked
package io.github.smarty4j.spring.internal.offline;

import org.jspecify.annotations.NullMarked;
