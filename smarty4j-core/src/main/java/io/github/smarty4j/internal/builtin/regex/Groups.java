package io.github.smarty4j.internal.builtin.regex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A pattern's capturing groups. Their numbers differ in the JDK's pattern, where each {@code \K} is a group too. */
final class Groups {
    private final List<Integer> javaNumbers = new ArrayList<>();
    private final List<Integer> resets = new ArrayList<>();
    private final Map<String, Integer> names = new HashMap<>();

    /** Adds a group, and tells whether its name, if it has one, is new. */
    boolean add(@Nullable String name) {
        javaNumbers.add(nextInJava());
        return name == null || names.putIfAbsent(name, count()) == null;
    }

    void addReset() {
        resets.add(nextInJava());
    }

    private int nextInJava() {
        return javaNumbers.size() + resets.size() + 1;
    }

    int count() {
        return javaNumbers.size();
    }

    /** The number of the group with this name, or 0. */
    int named(String name) {
        return names.getOrDefault(name, 0);
    }

    int inJava(int number) {
        return javaNumbers.get(number - 1);
    }

    /** The JDK's numbers of the empty groups that mark a {@code \K}. */
    List<Integer> resets() {
        return resets;
    }
}
