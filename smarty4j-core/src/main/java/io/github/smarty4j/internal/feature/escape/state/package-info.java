/** Tokenizers of the languages in a page, as immutable states. They say where the next value would stand. */
@NullMarked
package io.github.smarty4j.internal.feature.escape.state;

import org.jspecify.annotations.NullMarked;
