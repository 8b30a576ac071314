/** Tags that hand over to a feature with a package of its own. */
@NullMarked
package io.github.smarty4j.internal.builtin.bridge;

import org.jspecify.annotations.NullMarked;
