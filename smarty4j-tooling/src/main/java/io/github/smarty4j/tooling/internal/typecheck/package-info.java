/** Follows types through templates, and reports what is certain to be wrong. {@code TypeChecker} is the way in. */
@NullMarked
package io.github.smarty4j.tooling.internal.typecheck;

import org.jspecify.annotations.NullMarked;
