package io.github.smarty4j.internal.source;

import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A file's time, size and identity. It is no record, as a record's first {@code equals} is slow in a new JVM. */
final class FileVersion {
    private final FileTime modified;
    private final long size;
    private final @Nullable Object identity;

    FileVersion(BasicFileAttributes attributes) {
        this.modified = attributes.lastModifiedTime();
        this.size = attributes.size();
        this.identity = attributes.fileKey();
    }

    boolean isEmpty() {
        return size == 0;
    }

    /** A time far ahead comes from another machine's clock, and says nothing. */
    boolean isWrittenWithin(long millis) {
        return Math.abs(System.currentTimeMillis() - modified.toMillis()) < millis;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FileVersion version
                && size == version.size
                && modified.equals(version.modified)
                && Objects.equals(identity, version.identity);
    }

    @Override
    public int hashCode() {
        return modified.hashCode();
    }
}
