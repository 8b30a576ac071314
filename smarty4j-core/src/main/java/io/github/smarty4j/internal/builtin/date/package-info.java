/** Reading and printing dates as PHP does, and the localised modifiers for dates and numbers. */
@NullMarked
package io.github.smarty4j.internal.builtin.date;

import org.jspecify.annotations.NullMarked;
