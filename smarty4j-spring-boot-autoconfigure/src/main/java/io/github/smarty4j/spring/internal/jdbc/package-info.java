/** Templates and config files from a database table. */
@NullMarked
package io.github.smarty4j.spring.internal.jdbc;

import org.jspecify.annotations.NullMarked;
