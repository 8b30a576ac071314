package io.github.smarty4j.internal.feature.cache;

import io.github.smarty4j.internal.runtime.CompiledTemplate;
import io.github.smarty4j.internal.runtime.Render;
import io.github.smarty4j.internal.runtime.output.Output;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** An entry that is known to be good, with the templates that its holes lie in. */
public final class Replay {
    private final Entry entry;
    private final @Nullable CompiledTemplate[] units;

    /** For each hole, where its output ends in the render's buffer, once {@link #runHoles} has run. */
    private int[] ends = {};

    Replay(Entry entry, @Nullable CompiledTemplate[] units) {
        this.entry = entry;
        this.units = units;
    }

    Entry entry() {
        return entry;
    }

    /** Writes the whole entry to the render's buffer. */
    void print(Render render) {
        HoleRunner runner = new HoleRunner(render, units);
        int written = 0;
        for (Hole hole : entry.holes()) {
            render.out.text(entry.bytes(), entry.textStart() + written, hole.offset() - written);
            written = hole.offset();
            runner.run(hole);
        }
        render.out.text(entry.bytes(), entry.textStart() + written, entry.textLength() - written);
        runner.end();
    }

    /** Writes only the holes to the render's buffer, so that the text is copied once, by {@link #writeTo}. */
    void runHoles(Render render) {
        HoleRunner runner = new HoleRunner(render, units);
        ends = new int[entry.holes().size()];
        for (int i = 0; i < ends.length; i++) {
            runner.run(entry.holes().get(i));
            ends[i] = render.out.mark();
        }
        runner.end();
    }

    public int textLength() {
        return entry.textLength();
    }

    public void writeTo(OutputStream stream, Output holes) throws IOException {
        int written = 0;
        int printed = 0;
        for (int i = 0; i < ends.length; i++) {
            if (ends[i] > printed) {
                int offset = entry.holes().get(i).offset();
                stream.write(entry.bytes(), entry.textStart() + written, offset - written);
                holes.writeTo(stream, printed, ends[i]);
                written = offset;
                printed = ends[i];
            }
        }
        stream.write(entry.bytes(), entry.textStart() + written, entry.textLength() - written);
    }

    /** When the page was stored, or null if it has holes. */
    public @Nullable Instant lastModified() {
        return entry.holes().stream().allMatch(hole -> hole.section() == Hole.NO_SECTION)
                ? Instant.ofEpochMilli(entry.created())
                : null;
    }

    public String digest() {
        return HexFormat.of().toHexDigits(entry.digest());
    }
}
