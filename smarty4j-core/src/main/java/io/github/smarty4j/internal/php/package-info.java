/** PHP's rules for arithmetic, decimals, arrays and constants. */
@NullMarked
package io.github.smarty4j.internal.php;

import org.jspecify.annotations.NullMarked;
