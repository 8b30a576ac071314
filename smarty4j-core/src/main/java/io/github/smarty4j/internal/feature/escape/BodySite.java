package io.github.smarty4j.internal.feature.escape;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.feature.escape.state.State;
import io.github.smarty4j.internal.feature.escape.state.StateText;
import io.github.smarty4j.internal.feature.escape.state.TextState;
import io.github.smarty4j.internal.runtime.Parts;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A tag that shows a body which is compiled elsewhere. The text after the tag was compiled on an assumption about where
 * that body ends, which is checked before the body runs.
 */
final class BodySite implements Parts.Place {
    static final Set<State> TEXT = Set.of(TextState.HTML);
    private static final String TEXT_KEY = "";
    private static final int LONGEST_LOOK = 200;

    final Set<State> start;

    /** Whether it begins and ends in HTML text, as nearly all do. */
    final boolean plain;

    /** Whether the assumption comes from reading the body's source, which may since have changed. */
    final boolean foreseen;

    /** Whether it is an {@code {extends}}, after which a page may end anywhere. */
    final boolean last;

    private final String key;
    private final @Nullable Set<State> ends;
    private final String following;

    /** Any part that has passed the check is as good as another, so threads may race to set it. */
    private @Nullable Part accepted;

    /**
     * Describes a tag.
     *
     * @param ends the states that the body may leave, or null for any
     * @param following the fixed text after the tag
     */
    BodySite(Set<State> start, @Nullable Set<State> ends, String following, boolean foreseen, boolean last) {
        this.start = Set.copyOf(start);
        this.key = key(start);
        this.ends = ends == null ? null : Set.copyOf(ends);
        this.plain = start.equals(TEXT) && (ends == null || ends.contains(TextState.HTML));
        this.following = plain ? "" : following.substring(0, Math.min(following.length(), LONGEST_LOOK));
        this.foreseen = foreseen;
        this.last = last;
    }

    static BodySite open(Set<State> start) {
        return new BodySite(start, null, "", false, false);
    }

    static String key(Set<State> states) {
        return states.equals(TEXT) ? TEXT_KEY : StateText.write(states);
    }

    static Set<State> states(String key) {
        return key.equals(TEXT_KEY) ? TEXT : StateText.read(key);
    }

    static boolean covers(Set<State> assumed, Set<State> real, String following) {
        for (State end : real) {
            if (!assumed.contains(end)
                    && !assumed.contains(end.settled())
                    && !Paths.of(assumed).after(following).states().contains(end.after(following))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public String key() {
        return key;
    }

    @SuppressWarnings("ReferenceEquality") // It only spares a check.
    boolean accepts(Part part) {
        if (ends != null && accepted != part) {
            if (!covers(ends, part.ends(), following)) {
                return false;
            }
            accepted = part;
        }
        return true;
    }

    SmartyException refusal(Part part, String template) {
        return new SmartyException("what '" + template + "' prints here begins in " + Paths.describe(start)
                + " and ends in " + Paths.describe(part.ends()) + ", but what follows is escaped for "
                + Paths.describe(Objects.requireNonNull(ends)) + ". "
                + (foreseen
                        ? "It may have changed since this template was compiled, which the next render does again"
                        : "Close each tag, quote and comment in the block or template that opens it"));
    }
}
