/** What can be known of a template's values from Java's classes, without running any of their code. */
@NullMarked
package io.github.smarty4j.tooling.internal.types;

import org.jspecify.annotations.NullMarked;
