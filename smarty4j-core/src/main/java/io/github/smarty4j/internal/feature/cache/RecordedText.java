package io.github.smarty4j.internal.feature.cache;

import io.github.smarty4j.internal.runtime.output.Output;
import io.github.smarty4j.internal.runtime.scope.VariableScope;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;

/** The output of a recording, and where its holes stand in it. */
final class RecordedText {
    private static final int BYTES_PER_HOLE = 96;
    private static final int BYTES_PER_SCOPE = 32;

    final int start;
    private final Output out;
    private final List<Noted> holes = new ArrayList<>();

    /**
     * A hole that prints holds one byte of the buffer, which tells whether it lies before or after any mark.
     *
     * @param scopes the serials of the scopes around it
     * @param place its byte in the buffer, or -1
     * @param weight the bytes that it takes together with those before it
     */
    private record Noted(Hole hole, List<Integer> scopes, int place, long weight) {}

    RecordedText(Output out) {
        this.out = out;
        this.start = out.mark();
    }

    /** Adds a hole here, among these open scopes. */
    void add(int unit, int section, boolean opaque, List<VariableScope> open, byte[] saved) {
        List<Integer> before =
                holes.isEmpty() ? List.of() : holes.get(holes.size() - 1).scopes();
        int kept = 0;
        while (kept < Math.min(before.size(), open.size()) && before.get(kept) == open.get(kept).serial) {
            kept++;
        }
        List<VariableScope.Shape> opened =
                open.stream().skip(kept).map(VariableScope::shape).toList();
        boolean prints = section != Hole.NO_SECTION;
        holes.add(new Noted(
                new Hole(0, false, unit, section, opaque, kept, opened, saved),
                open.stream().map(scope -> scope.serial).toList(),
                prints ? out.mark() : -1,
                weight() + BYTES_PER_HOLE + (long) BYTES_PER_SCOPE * open.size() + saved.length));
        out.text(0, prints ? 1 : 0);
    }

    long weight() {
        return holes.isEmpty() ? 0 : holes.get(holes.size() - 1).weight();
    }

    int count() {
        return holes.size();
    }

    void keepFirst(int count) {
        holes.subList(count, holes.size()).clear();
    }

    boolean hasHoleAfter(int mark) {
        for (int i = holes.size() - 1; i >= 0; i--) {
            if (holes.get(i).place() >= 0) {
                return holes.get(i).place() >= mark;
            }
        }
        return false;
    }

    /** The output between two marks is thrown away. Its holes still run, and print nothing. */
    void discard(int from, int to) {
        holes.replaceAll(noted -> noted.place() < from
                ? noted
                : new Noted(
                        noted.hole(),
                        noted.scopes(),
                        noted.place() < to ? -1 : noted.place() - (to - from),
                        noted.weight()));
    }

    /** Removes the text from the buffer and returns it, and adds the holes with their offsets in it to a list. */
    byte[] take(List<Hole> placed) {
        byte[] written = out.copy(start);
        out.rewind(start);
        ByteArrayOutputStream text = new ByteArrayOutputStream(written.length);
        int copied = 0;
        for (Noted noted : holes) {
            if (noted.place() >= 0) {
                text.write(written, copied, noted.place() - start - copied);
                copied = noted.place() - start + 1;
            }
            placed.add(noted.hole().at(text.size(), noted.place() >= 0));
        }
        text.write(written, copied, written.length - copied);
        return text.toByteArray();
    }
}
