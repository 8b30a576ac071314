package io.github.smarty4j.internal.source;

import java.io.IOException;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** A configured directory. The paths given to it are relative and normal, so only a link could lead out. */
sealed interface Folder permits DiskFolder, ClasspathFolder {

    /** The absolute location, with slashes, ending in one. */
    String base();

    /** Finds a file, unless a link takes it outside the bounds. */
    @Nullable
    SourceFile find(String path, SearchPath bounds);

    /** Adds the paths of the files at any depth, giving up after looking at {@code most} entries. */
    void list(Collection<String> paths, int most) throws IOException;
}
