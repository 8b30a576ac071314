package io.github.smarty4j.internal.engine;

import io.github.smarty4j.Page;
import io.github.smarty4j.internal.text.Fingerprint;
import io.github.smarty4j.internal.text.SingleByteStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A finished page in an {@code output_charset} other than UTF-8. */
final class ConvertedPage implements Page {
    private final ByteArrayOutputStream bytes;
    private final @Nullable Instant lastModified;
    private final @Nullable String digest;

    /** Takes all from the page, and closes it. */
    ConvertedPage(Page page, Charset charset) {
        bytes = new ByteArrayOutputStream(page.length());
        lastModified = page.lastModified();
        digest = lastModified == null ? null : page.digest() + Long.toHexString(Fingerprint.of(charset.name()));
        try (page;
                OutputStream out = new SingleByteStream(bytes, charset)) {
            page.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public int length() {
        return bytes.size();
    }

    @Override
    public @Nullable Instant lastModified() {
        return lastModified;
    }

    @Override
    public @Nullable String digest() {
        return digest;
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        bytes.writeTo(out);
    }

    @Override
    public void close() {
        // The render's buffer was returned when this was made.
    }
}
