package io.github.smarty4j.internal.feature.cache;

import io.github.smarty4j.internal.runtime.Locator;
import java.util.List;
import java.util.Set;

/**
 * A cached page or component. It is immutable.
 *
 * @param bytes its stored form, in which its text lies
 * @param created in milliseconds of the epoch
 * @param lifetime in milliseconds, or negative for ever
 * @param textLength -1 if the entry says only that the page cannot be cached
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and nothing writes to the bytes.
record Entry(
        byte[] bytes,
        long created,
        long lifetime,
        long digest,
        List<Dependency> dependencies,
        Inputs inputs,
        List<Hole> holes,
        int textStart,
        int textLength) {
    /** A template or config file that the page used, and the version that it had. */
    record Dependency(Locator locator, long fingerprint) {}

    /** The variables whose values may be in the text, and those that were treated as nocache. */
    record Inputs(Set<String> plain, Set<String> withheld) {
        static final Inputs NONE = new Inputs(Set.of(), Set.of());
    }

    boolean isRefusal() {
        return textLength < 0;
    }
}
