/** Sets up an engine as an application's own will be, for a tool that does not start the application. */
@NullMarked
package io.github.smarty4j.tooling.internal.project;

import org.jspecify.annotations.NullMarked;
