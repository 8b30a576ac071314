/** What an application has plugged in, collected by the builder and looked up by name. */
@NullMarked
package io.github.smarty4j.internal.registry;

import org.jspecify.annotations.NullMarked;
