/** Binds the names in a tree to what an engine has registered. */
@NullMarked
package io.github.smarty4j.internal.compiler.resolve;

import org.jspecify.annotations.NullMarked;
