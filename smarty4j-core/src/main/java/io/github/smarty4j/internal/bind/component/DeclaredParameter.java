package io.github.smarty4j.internal.bind.component;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.text.Spelling;
import io.github.smarty4j.value.Values;
import org.jspecify.annotations.Nullable;

/**
 * One parameter of {@code {params}}. It is optional if it has a default, which null also asks for.
 *
 * @param literal the default if it is a literal; any other is computed by the component's own code
 */
public record DeclaredParameter(
        String name,
        ParameterType type,
        boolean optional,
        @Nullable Object literal) {
    /** Returns the value that the parameter has if it is given one. */
    public @Nullable Object orDefault(@Nullable Object value) {
        return literal != null && Values.plain(value) == null ? literal : value;
    }

    /** Throws a {@link SmartyException} if a value does not suit it. */
    public void check(String component, @Nullable Object value) {
        String refusal = refusal(component, value);
        if (refusal != null) {
            throw new SmartyException(refusal);
        }
    }

    /** Says why a value does not suit it, or returns null if it does. */
    public @Nullable String refusal(String component, @Nullable Object value) {
        if (type.accepts(value) || (optional && Values.plain(value) == null)) {
            return null;
        }
        boolean choice = !type.choices().isEmpty() && Values.plain(value) instanceof String;
        String found = choice ? Spelling.quote(Values.string(value)) : Values.typeName(value);
        return "the parameter '" + name + "' of " + component + " must be " + type.text() + ", not " + found
                + (choice ? Spelling.hint(Values.string(value), type.choices()) : "");
    }
}
