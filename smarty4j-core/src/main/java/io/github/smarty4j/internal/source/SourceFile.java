package io.github.smarty4j.internal.source;

import io.github.smarty4j.SmartyException;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** A file that was found in a {@link SearchPath}. Two are equal when they have the same name in the same directory. */
public abstract class SourceFile {
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;

    private final Folder folder;
    private final String name;

    SourceFile(Folder folder, String name) {
        this.folder = folder;
        this.name = name;
    }

    Folder folder() {
        return folder;
    }

    /** The path below the directory, with slashes. */
    public String name() {
        return name;
    }

    /** The absolute path, or the {@code classpath:} location. */
    public String location() {
        return folder.base() + name;
    }

    /** A value that changes when the file does, or null if it is gone. */
    public abstract @Nullable Object version();

    abstract InputStream open() throws IOException;

    /**
     * Reads the whole file.
     *
     * @param option the option to name if the file is over the limit
     */
    public byte[] bytes(long limit, String option) {
        int most = (int) Math.min(limit, LARGEST_ARRAY);
        try (InputStream in = open()) {
            byte[] bytes = in.readNBytes(most);
            if (in.read() >= 0) {
                throw Decoder.tooBig(name, most, option);
            }
            return bytes;
        } catch (IOException e) {
            throw new SmartyException("cannot read '" + name + "': " + e, e);
        }
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof SourceFile file
                && name.equals(file.name)
                && folder.base().equals(file.folder.base());
    }

    @Override
    public final int hashCode() {
        return 31 * folder.base().hashCode() + name.hashCode();
    }
}
