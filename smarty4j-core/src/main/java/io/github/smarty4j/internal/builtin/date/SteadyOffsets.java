package io.github.smarty4j.internal.builtin.date;

import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import org.jspecify.annotations.Nullable;

/** Remembers the spans of 24 days in which a zone's offset stays the same. The JDK works it out from the rules each time. */
final class SteadyOffsets {
    /** What {@link #around} gives near a change of the offset. */
    static final int UNSTEADY = Integer.MIN_VALUE;

    private static final int SPAN_BITS = 21;
    private static final int PLACES = 1024;
    private static final long FARTHEST = 1L << 40;

    /** Threads may race here, as an entry is immutable. */
    private static final @Nullable Span[] SPANS = new Span[PLACES];

    private record Span(ZoneId zone, long number, int offset) {}

    private SteadyOffsets() {}

    /** The offset that holds from a day before a second to a day after it. So it also holds for that wall-clock time. */
    static int around(long second, ZoneId zone) {
        if (second < -FARTHEST || second > FARTHEST) {
            return UNSTEADY;
        }
        long number = second >> SPAN_BITS;
        int place = ((int) number + zone.hashCode()) & (PLACES - 1);
        Span span = SPANS[place];
        if (span == null || span.number != number || !span.zone.equals(zone)) {
            span = new Span(zone, number, offset(number, zone));
            SPANS[place] = span;
        }
        return span.offset;
    }

    private static int offset(long span, ZoneId zone) {
        Instant start = Instant.ofEpochSecond((span << SPAN_BITS) - Gregorian.DAY);
        ZoneOffsetTransition next = zone.getRules().nextTransition(start);
        return next == null || next.toEpochSecond() > ((span + 1) << SPAN_BITS) + Gregorian.DAY
                ? zone.getRules().getOffset(start).getTotalSeconds()
                : UNSTEADY;
    }
}
