package io.github.smarty4j.internal.feature.cache;

import io.github.smarty4j.internal.runtime.CompiledTemplate;
import io.github.smarty4j.internal.runtime.Frame;
import io.github.smarty4j.internal.runtime.Render;
import io.github.smarty4j.internal.runtime.compose.BlockMirror;
import io.github.smarty4j.internal.runtime.output.Output;
import io.github.smarty4j.internal.runtime.scope.ScopeMirror;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
    void print(Render render, ScopeMirror scopes) {
        int written = 0;
        boolean declared = false;
        for (Hole hole : entry.holes()) {
            render.out.text(entry.bytes(), entry.textStart() + written, hole.offset() - written);
            written = hole.offset();
            declared = run(hole, render, scopes, declared);
        }
        render.out.text(entry.bytes(), entry.textStart() + written, entry.textLength() - written);
        scopes.keep(0);
    }

    /** Writes only the holes to the render's buffer, so that the text is copied once, by {@link #writeTo}. */
    void runHoles(Render render, ScopeMirror scopes) {
        ends = new int[entry.holes().size()];
        boolean declared = false;
        for (int i = 0; i < ends.length; i++) {
            declared = run(entry.holes().get(i), render, scopes, declared);
            ends[i] = render.out.mark();
        }
        scopes.keep(0);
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

    /** Runs one hole, and tells whether the template functions have been declared by now. */
    private boolean run(Hole hole, Render render, ScopeMirror scopes, boolean declared) {
        if (hole.opaque() && !declared) {
            for (CompiledTemplate unit : units) {
                if (unit != null) {
                    scopes.declareFunctions(unit);
                }
            }
        }
        Frame frame = render.frame(Objects.requireNonNull(units[hole.unit()]));
        scopes.rebuild(hole.kept(), hole.opened(), frame);
        List<Runnable> undo = hole.saved().length == 0 ? List.of() : restore(hole, frame, scopes);
        if (hole.section() != Hole.NO_SECTION) {
            int mark = render.out.mark();
            frame.run(hole.section());
            if (!hole.prints()) {
                render.out.rewind(mark);
            }
        }
        for (int i = 0; i < undo.size(); i++) {
            undo.get(i).run();
        }
        return declared || hole.opaque();
    }

    private List<Runnable> restore(Hole hole, Frame frame, ScopeMirror scopes) {
        Render render = frame.render;
        List<Runnable> undo = new ArrayList<>();
        for (Object stored : SavedValues.decode(hole.saved()).values()) {
            PhpArray saved = Values.array(stored);
            String name = Values.string(saved.valueAt(0));
            if (name.equals(Recording.CAPTURES)) {
                Values.array(saved.valueAt(2))
                        .forEach((capture, text) -> render.captured(capture, Values.string(text)));
                continue;
            }
            if (name.equals(Recording.BLOCKS)) {
                undo.add(restoreBlocks(Values.array(saved.valueAt(2)), hole, frame));
                continue;
            }
            Runnable unbind = scopes.bind(
                    name, new ScopeMirror.Binding((int) Values.integer(saved.valueAt(1)), saved.valueAt(2), (PhpArray)
                            saved.valueAt(3)));
            if (!Values.truth(saved.valueAt(4))) {
                undo.add(unbind);
            }
        }
        return undo;
    }

    private Runnable restoreBlocks(PhpArray table, Hole hole, Frame frame) {
        Map<Integer, Frame> frames = new HashMap<>(Map.of(hole.unit(), frame));
        return BlockMirror.restore(
                frame.render,
                table,
                number -> frames.computeIfAbsent(
                        number, unit -> frame.render.frame(Objects.requireNonNull(units[unit]))));
    }
}
