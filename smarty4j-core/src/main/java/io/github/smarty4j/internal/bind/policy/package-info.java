/** What a template may touch. */
@NullMarked
package io.github.smarty4j.internal.bind.policy;

import org.jspecify.annotations.NullMarked;
