/** Reads what the recorder wrote in a PHP application. */
@NullMarked
package io.github.smarty4j.tooling.internal.recording;

import org.jspecify.annotations.NullMarked;
