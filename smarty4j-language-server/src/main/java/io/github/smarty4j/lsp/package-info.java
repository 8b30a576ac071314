/** The Language Server Protocol over the tooling's {@code Workspace}. All of it may change in any release. */
@NullMarked
package io.github.smarty4j.lsp;

import org.jspecify.annotations.NullMarked;
