package io.github.smarty4j.internal.bind.component;

import io.github.smarty4j.value.Values;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The type written before a parameter. A render checks PHP's own types and lists of choices. Java's are left to the type
 * checker, as templates load no classes.
 *
 * @param text as it is written, without the {@code ?}; empty if there is none
 * @param choices the strings of a type such as {@code 'small'|'large'}
 */
public record ParameterType(String text, Checked checked, boolean nullable, List<String> choices) {
    /** What a render checks. */
    public enum Checked {
        NOTHING,
        STRING,
        INT,
        FLOAT,
        BOOL,
        ARRAY,
        CHOICE;

        /** Tells at once of the usual values. */
        boolean surelyAccepts(@Nullable Object value) {
            return this == NOTHING
                    || (value instanceof String
                            ? this == STRING
                            : this == INT && (value instanceof Integer || value instanceof Long));
        }
    }

    public static ParameterType of(String text, boolean nullable, List<String> choices) {
        Checked checked = switch (text) {
            case "string" -> Checked.STRING;
            case "int" -> Checked.INT;
            case "float" -> Checked.FLOAT;
            case "bool" -> Checked.BOOL;
            case "array" -> Checked.ARRAY;
            default -> choices.isEmpty() ? Checked.NOTHING : Checked.CHOICE;
        };
        return new ParameterType(text, checked, nullable, List.copyOf(choices));
    }

    public boolean accepts(@Nullable Object value) {
        return checked.surelyAccepts(value) || acceptsPlain(Values.plain(value));
    }

    /** As in PHP, a number or an object passes for a string, and an int for a float. */
    private boolean acceptsPlain(@Nullable Object plain) {
        if (plain == null) {
            return nullable;
        }
        return switch (checked) {
            case NOTHING -> true;
            case STRING -> !(plain instanceof Boolean || Values.isArray(plain));
            case INT -> plain instanceof Long || plain instanceof BigInteger;
            case FLOAT -> plain instanceof Number;
            case BOOL -> plain instanceof Boolean;
            case ARRAY -> Values.isArray(plain);
            case CHOICE -> plain instanceof String && choices.contains(plain);
        };
    }
}
