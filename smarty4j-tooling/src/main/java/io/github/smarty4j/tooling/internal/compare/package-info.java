/** Renders recordings again, and reports where the pages and the ported plugins differ from PHP. */
@NullMarked
package io.github.smarty4j.tooling.internal.compare;

import org.jspecify.annotations.NullMarked;
