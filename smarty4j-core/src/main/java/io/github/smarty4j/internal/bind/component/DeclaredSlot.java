package io.github.smarty4j.internal.bind.component;

import java.util.List;

/**
 * One slot of {@code {slots}}.
 *
 * @param values what the component hands to the caller's markup
 */
public record DeclaredSlot(String name, boolean optional, List<DeclaredParameter> values) {
    /** The name of the slot that the body of a call fills. */
    public static final String DEFAULT = "default";
}
