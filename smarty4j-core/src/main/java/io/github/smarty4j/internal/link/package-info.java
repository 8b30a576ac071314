/** How templates reach Java: plugins and their parameters, the members of objects, and what is out of bounds. */
@NullMarked
package io.github.smarty4j.internal.link;

import org.jspecify.annotations.NullMarked;
