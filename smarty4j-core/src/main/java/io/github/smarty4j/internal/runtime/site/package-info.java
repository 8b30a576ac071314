/** The call sites and operators of generated code. */
@NullMarked
package io.github.smarty4j.internal.runtime.site;

import org.jspecify.annotations.NullMarked;
