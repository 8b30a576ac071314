package io.github.smarty4j.tooling.internal.check;

import io.github.smarty4j.internal.text.Spelling;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A name that templates use and nothing has registered.
 *
 * @param uses in order of place, and never empty
 * @param nearest a known name that may have been meant
 */
public record Need(
        Kind kind, String name, List<Use> uses, @Nullable String nearest) {
    /** What the name must be registered as. */
    public enum Kind {
        TAG,
        BLOCK,
        MODIFIER,
        STATIC_CLASS,
        CONSTANT,
        OBJECT,
        INSERT,
        RESOURCE,
        STREAM;

        /** The word for it in a message. */
        public String noun() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    public Place first() {
        return uses.get(0).place();
    }

    /** Says what is missing, as the engine would. */
    public String message() {
        return "unknown " + kind.noun() + " '" + name + "'" + Spelling.hint(nearest);
    }
}
