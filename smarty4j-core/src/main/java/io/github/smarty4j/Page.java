package io.github.smarty4j;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A finished render that has not been written yet, for a caller that must send headers first. Close it to return its
 * buffer. Applications do not implement this interface: later versions may add methods.
 */
public interface Page extends AutoCloseable {
    /** Its size in bytes of the {@code output_charset}. */
    int length();

    /** When it was stored, if it is a cached page without holes, a layout or output filters; otherwise null. */
    @Nullable
    Instant lastModified();

    /** A digest of its bytes in hexadecimal, or null whenever {@link #lastModified} is. */
    @Nullable
    String digest();

    /** Writes it. The stream is neither flushed nor closed. */
    void writeTo(OutputStream out) throws IOException;

    @Override
    void close();
}
