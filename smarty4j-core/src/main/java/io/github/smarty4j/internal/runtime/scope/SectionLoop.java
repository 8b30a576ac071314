package io.github.smarty4j.internal.runtime.scope;

import io.github.smarty4j.value.Values;
import org.jspecify.annotations.Nullable;

/** {@code {section}}, which counts positions and never looks at the items. */
public final class SectionLoop extends Loop {
    private final long length;
    private final long start;
    private final long step;
    private final long total;
    private final boolean show;

    private SectionLoop(
            @Nullable Object loop, @Nullable Object start, @Nullable Object step, @Nullable Object max, boolean show) {
        this.length = Values.isArray(loop) ? Values.count(loop) : Math.max(0, Values.integer(loop));
        long stride = Values.integer(step);
        this.step = stride == 0 ? 1 : stride;
        this.start = firstPosition(start);
        long span = this.step > 0 ? length - this.start : this.start + 1;
        long turns = span <= 0 ? 0 : (span - 1) / Math.abs(this.step) + 1;
        long most = max == null ? -1 : Values.integer(max);
        this.total = most < 0 ? turns : Math.min(turns, most);
        this.show = show && total > 0;
    }

    /** Starts a loop. An attribute that the tag does not have is null, or true for {@code show}. */
    public static SectionLoop start(
            Variables variables,
            Variable name,
            @Nullable Object loop,
            @Nullable Object start,
            @Nullable Object step,
            @Nullable Object max,
            boolean show) {
        SectionLoop section = new SectionLoop(loop, start, step, max, show);
        variables.assign(name, null);
        name.loop = section;
        return section;
    }

    private long firstPosition(@Nullable Object given) {
        if (given == null) {
            return step > 0 ? 0 : length - 1;
        }
        long position = Values.integer(given);
        return position < 0
                ? Math.max(step > 0 ? 0 : -1, length + position)
                : Math.min(position, step > 0 ? length : length - 1);
    }

    @Override
    public boolean advance() {
        return show && ++index < total;
    }

    @Override
    protected @Nullable Object property(String name) {
        return switch (name) {
            case "loop" -> length;
            case "total" -> total;
            case "show" -> show;
            default -> index < 0 ? null : turnProperty(name);
        };
    }

    @Override
    @Nullable
    Object position() {
        return index < 0 ? null : Long.valueOf(start + index * step);
    }

    /** After the loop, {@code index} and {@code iteration} stand one past the last turn, and the others at it. */
    private @Nullable Object turnProperty(String name) {
        long turn = Math.min(index, total - 1);
        return switch (name) {
            case "index" -> position();
            case "iteration" -> index + 1;
            case "rownum" -> turn + 1;
            case "index_prev" -> start + (turn - 1) * step;
            case "index_next" -> start + (turn + 1) * step;
            case "first" -> turn == 0;
            case "last" -> turn == total - 1;
            default -> null;
        };
    }
}
