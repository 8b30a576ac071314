package io.github.smarty4j.internal.feature.escape;

import io.github.smarty4j.internal.feature.escape.state.State;
import java.util.Set;

/**
 * A body as it was compiled.
 *
 * @param id the caret of its tag, or {@link #WHOLE}
 * @param key that of the place where it begins
 * @param plain whether it begins and ends in HTML text
 */
record Part(int id, String key, Set<State> ends, boolean plain) {
    static final int WHOLE = -1;

    static Part of(int id, Set<State> start, Set<State> ends) {
        return new Part(
                id, BodySite.key(start), Set.copyOf(ends), start.equals(BodySite.TEXT) && ends.equals(BodySite.TEXT));
    }
}
