/** A plugin's signature, and how it is called. */
@NullMarked
package io.github.smarty4j.internal.bind.plugin;

import org.jspecify.annotations.NullMarked;
