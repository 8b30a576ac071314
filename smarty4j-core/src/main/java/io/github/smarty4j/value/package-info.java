/** How templates see Java values: PHP's conversions, its ordered array, and safe markup. */
@NullMarked
package io.github.smarty4j.value;

import org.jspecify.annotations.NullMarked;
