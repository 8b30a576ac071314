/** What templates need for a page that is sent as it is made: {@code {flush}}, and a pass for layouts. */
@NullMarked
package io.github.smarty4j.internal.feature.streaming;

import org.jspecify.annotations.NullMarked;
