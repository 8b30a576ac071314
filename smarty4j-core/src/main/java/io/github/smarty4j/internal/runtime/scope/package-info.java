/** Variables, their scopes, and loops. */
@NullMarked
package io.github.smarty4j.internal.runtime.scope;

import org.jspecify.annotations.NullMarked;
