package io.github.smarty4j.internal.source;

import io.github.smarty4j.SmartyException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A file that was found in a {@link SearchPath}. Two are equal when they have the same name in the same directory. */
public abstract class SourceFile {
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;

    /** A file that has not changed for so long is taken to be whole. */
    private static final long QUIET_MILLIS = 50;

    /** Saving in place begins by emptying the file, so an empty one is not believed for so long. */
    private static final long TRUNCATED_MILLIS = 2000;

    private static final int MOST_ATTEMPTS = 10;

    private final Folder folder;
    private final String name;

    /** Whether it changed during the last pause. Then renders go on with the old version, and do not pause again. */
    private volatile boolean restless;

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
     * Reads the whole file for a caller that has no earlier version of it, waiting a little if it is being written.
     *
     * @param option the option to name if the file is over the limit
     */
    public byte[] bytes(long limit, String option) {
        for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
            Object version = version();
            boolean truncated = isTruncated(version) && !outlastsPause(version);
            byte[] bytes = truncated ? null : read(version, limit, option);
            if (bytes != null) {
                return bytes;
            }
        }
        return read(limit, option);
    }

    /** Reads the file at a new version, or returns null while it is being written, so that the caller keeps the old. */
    public byte @Nullable [] settledBytes(@Nullable Object version, long limit, String option) {
        if (isTruncated(version) || (restless && isFresh(version))) {
            return null;
        }
        // A file system may cut a file before it sets the time, so an empty one is in doubt at any age.
        boolean inDoubt =
                version == null || isFresh(version) || (version instanceof FileVersion file && file.isEmpty());
        restless = inDoubt && !outlastsPause(version);
        return restless ? null : read(version, limit, option);
    }

    /** Tells whether a file that is gone is back after a moment, as when Git or an editor deletes it to write it anew. */
    boolean reappears() {
        return version() != null || !outlastsPause(null);
    }

    private static boolean isFresh(@Nullable Object version) {
        return version instanceof FileVersion file && file.isWrittenWithin(QUIET_MILLIS);
    }

    private static boolean isTruncated(@Nullable Object version) {
        return version instanceof FileVersion file && file.isEmpty() && file.isWrittenWithin(TRUNCATED_MILLIS);
    }

    private boolean outlastsPause(@Nullable Object version) {
        try {
            Thread.sleep(QUIET_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Objects.equals(version, version());
    }

    /** Returns null if the file changed during the read, as then neither the bytes nor a failure mean anything. */
    private byte @Nullable [] read(@Nullable Object version, long limit, String option) {
        try {
            byte[] bytes = read(limit, option);
            return Objects.equals(version, version()) ? bytes : null;
        } catch (SmartyException failure) {
            if (Objects.equals(version, version())) {
                throw failure;
            }
            return null;
        }
    }

    private byte[] read(long limit, String option) {
        int most = (int) Math.min(limit, LARGEST_ARRAY);
        try (InputStream in = open()) {
            byte[] bytes = in.readNBytes(most + 1);
            if (bytes.length > most) {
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
