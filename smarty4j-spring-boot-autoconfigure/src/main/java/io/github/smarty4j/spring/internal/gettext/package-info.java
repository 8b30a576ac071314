/** Puts the gettext catalogues behind the application's message source. */
@NullMarked
package io.github.smarty4j.spring.internal.gettext;

import org.jspecify.annotations.NullMarked;
