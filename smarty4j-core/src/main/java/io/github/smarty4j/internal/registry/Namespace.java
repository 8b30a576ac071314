package io.github.smarty4j.internal.registry;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** One namespace of registrations, in the order made, which remembers who claimed each name. */
final class Namespace<T> {
    private final String kind;
    private final Map<String, T> values = new LinkedHashMap<>();
    private final Map<String, Claimant> claimants = new HashMap<>();

    /**
     * Who registers a name.
     *
     * @param yielding whether the claim gives way to others
     */
    record Claimant(String description, boolean yielding) {}

    Namespace(String kind) {
        this.kind = kind;
    }

    void put(String name, T value, Claimant claimant) {
        if (name.isBlank()) {
            throw new IllegalArgumentException(claimant.description() + " registers a " + kind + " with no name");
        }
        Claimant earlier = claimants.get(name);
        if (earlier != null && earlier.yielding() == claimant.yielding()) {
            throw new IllegalArgumentException("the " + kind + " '" + name + "' is registered twice: by "
                    + earlier.description() + " and by " + claimant.description());
        }
        if (earlier == null || earlier.yielding()) {
            values.put(name, value);
            claimants.put(name, claimant);
        }
    }

    void putAll(Namespace<T> other) {
        values.putAll(other.values);
        claimants.putAll(other.claimants);
    }

    Map<String, T> view() {
        return Collections.unmodifiableMap(values);
    }
}
