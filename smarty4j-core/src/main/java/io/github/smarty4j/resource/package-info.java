/** Sources of templates and config files other than directories. */
@NullMarked
package io.github.smarty4j.resource;

import org.jspecify.annotations.NullMarked;
