/** Shares the engine's gettext catalogues with controllers and validation. */
@NullMarked
package io.github.smarty4j.spring.gettext;

import org.jspecify.annotations.NullMarked;
