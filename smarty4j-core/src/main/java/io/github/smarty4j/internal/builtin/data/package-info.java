/** Built-in modifiers for arrays, numbers, types, JSON and dumps. */
@NullMarked
package io.github.smarty4j.internal.builtin.data;

import org.jspecify.annotations.NullMarked;
