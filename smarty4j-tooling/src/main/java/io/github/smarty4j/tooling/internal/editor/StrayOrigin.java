package io.github.smarty4j.tooling.internal.editor;

import io.github.smarty4j.internal.source.Origin;
import java.io.File;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file that is open in the editor and lies in no template directory, or has not been saved yet. */
record StrayOrigin(Path file) implements Origin {
    @Override
    public String name() {
        return String.valueOf(file.getFileName());
    }

    @Override
    public String type() {
        return "file";
    }

    @Override
    public String directory() {
        return String.valueOf(file.getParent()).replace(File.separatorChar, '/');
    }

    @Override
    public @Nullable Object version() {
        return null;
    }

    /** Once it is closed, it is no part of the site. */
    @Override
    public String read() {
        return "";
    }

    @Override
    public String read(long maxBytes) {
        return read();
    }
}
