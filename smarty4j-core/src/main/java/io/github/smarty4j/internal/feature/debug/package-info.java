/** The debug console: a panel in the page that shows variables, config values and the templates that ran. */
@NullMarked
package io.github.smarty4j.internal.feature.debug;

import org.jspecify.annotations.NullMarked;
