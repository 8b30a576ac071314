/**
 * Escaping by context. A pass follows the text of a template through the tokenizers in {@code state}, and gives each
 * print one of the escapers in {@code print}.
 */
@NullMarked
package io.github.smarty4j.internal.feature.escape;

import org.jspecify.annotations.NullMarked;
