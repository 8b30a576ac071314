/** One render, and how it runs templates: includes, inheritance and template functions. It never sees the tree. */
@NullMarked
package io.github.smarty4j.internal.runtime;

import org.jspecify.annotations.NullMarked;
