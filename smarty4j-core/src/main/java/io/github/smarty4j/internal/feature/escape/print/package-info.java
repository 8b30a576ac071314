/** What a value becomes in each place of a page. Nothing here knows how the place was found. */
@NullMarked
package io.github.smarty4j.internal.feature.escape.print;

import org.jspecify.annotations.NullMarked;
