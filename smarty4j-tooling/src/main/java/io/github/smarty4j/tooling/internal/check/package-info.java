/** Finds what is wrong with a set of templates, and what they need, for the command line and the Maven plugin. */
@NullMarked
package io.github.smarty4j.tooling.internal.check;

import org.jspecify.annotations.NullMarked;
