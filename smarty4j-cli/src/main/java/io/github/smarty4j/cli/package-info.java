/** The command line. It has no API. */
@NullMarked
package io.github.smarty4j.cli;

import org.jspecify.annotations.NullMarked;
