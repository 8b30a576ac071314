/** What an editor asks about templates while they are typed, free of any protocol. {@code Workspace} is the way in. */
@NullMarked
package io.github.smarty4j.tooling.internal.editor;

import org.jspecify.annotations.NullMarked;
