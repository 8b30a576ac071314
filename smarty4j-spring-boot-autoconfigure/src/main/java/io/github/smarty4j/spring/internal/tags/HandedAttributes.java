package io.github.smarty4j.spring.internal.tags;

import io.github.smarty4j.value.Values;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a tag is handed in {@code attrs}, as by a component. Some of it may be meant for the tag and not for its element:
 * a form's method decides whether it gets the CSRF token.
 */
final class HandedAttributes {
    private static final String NAME = "attrs";

    private final Map<String, @Nullable Object> written;
    private final @Nullable Map<Object, @Nullable Object> handed;

    HandedAttributes(Map<String, @Nullable Object> written) {
        Object more = written.get(NAME);
        this.written = written;
        this.handed = more == null ? null : new LinkedHashMap<>(Values.array(more));
    }

    /** Takes out one of the tag's own parameters. The value that the tag was given is its default. */
    @Nullable
    Object take(String name, @Nullable Object given) {
        Object value = handed == null ? null : handed.remove(name);
        return Values.plain(value) == null ? given : value;
    }

    @Nullable
    String takeText(String name, @Nullable String given) {
        Object value = take(name, given);
        return value == null ? null : Values.string(value);
    }

    /** The attributes that are left for the element. */
    Map<String, @Nullable Object> rest() {
        if (handed == null) {
            return written;
        }
        Map<String, @Nullable Object> rest = new LinkedHashMap<>(written);
        rest.put(NAME, handed);
        return rest;
    }
}
