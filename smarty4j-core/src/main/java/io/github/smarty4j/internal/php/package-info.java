/** Rules of PHP that the run time and the built-ins share. It uses only the public packages. */
@NullMarked
package io.github.smarty4j.internal.php;

import org.jspecify.annotations.NullMarked;
