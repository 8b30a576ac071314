package io.github.smarty4j.internal.feature.cache;

import io.github.smarty4j.internal.runtime.scope.VariableScope;
import java.util.List;

/**
 * A reference to a section that runs on each render of a cached page.
 *
 * @param offset where in the page's text it stands
 * @param prints false if its output is thrown away, as in a child template outside its blocks
 * @param unit the number of its template among the entry's dependencies
 * @param section its number in that template, or {@link #NO_SECTION} if it only restores values
 * @param opaque whether it may call template functions
 * @param kept how many scopes it shares with the hole before it
 * @param opened the scopes that lie inside those
 * @param saved the variables stored for it, as {@link ValueWriter} writes them
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and nothing writes to the bytes.
record Hole(
        int offset,
        boolean prints,
        int unit,
        int section,
        boolean opaque,
        int kept,
        List<VariableScope.Shape> opened,
        byte[] saved) {
    static final int NO_SECTION = -1;

    Hole at(int place, boolean printing) {
        return new Hole(place, printing, unit, section, opaque, kept, opened, saved);
    }
}
