/** What generated code calls: the output buffer, variables, loops, inheritance and call sites. It never sees the tree. */
@NullMarked
package io.github.smarty4j.internal.runtime;

import org.jspecify.annotations.NullMarked;
