package io.github.smarty4j.internal.engine;

import io.github.smarty4j.Page;
import io.github.smarty4j.internal.feature.cache.Replay;
import io.github.smarty4j.internal.runtime.Render;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A finished page: the render's buffer, or a cached text with the buffer holding its holes. */
final class RenderedPage implements Page {
    private final Render render;
    private final @Nullable Replay replay;

    RenderedPage(Render render, @Nullable Replay replay) {
        this.render = render;
        this.replay = replay;
    }

    /** The text of a page that is all in the buffer. */
    String text() {
        return render.out.take(0);
    }

    @Override
    public int length() {
        return render.out.mark() + (replay == null ? 0 : replay.textLength());
    }

    @Override
    public @Nullable Instant lastModified() {
        return replay == null ? null : replay.lastModified();
    }

    @Override
    public @Nullable String digest() {
        return replay == null || replay.lastModified() == null ? null : replay.digest();
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        if (replay == null) {
            render.out.writeTo(out, 0, render.out.mark());
        } else {
            replay.writeTo(out, render.out);
        }
    }

    @Override
    public void close() {
        render.close();
    }
}
