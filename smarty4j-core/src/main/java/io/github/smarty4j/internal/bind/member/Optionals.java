package io.github.smarty4j.internal.bind.member;

import io.github.smarty4j.internal.php.Adapters;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Templates see through an {@code Optional}: an empty one is null. */
public final class Optionals {
    private Optionals() {}

    static boolean isOptional(Class<?> type) {
        return type == Optional.class
                || type == OptionalInt.class
                || type == OptionalLong.class
                || type == OptionalDouble.class;
    }

    /**
     * Tells whether a call is meant for the {@code Optional} that a value may have come out of.
     *
     * @param content the value's class, whose own methods come first, or null for null
     */
    public static boolean answersFor(@Nullable Class<?> content, String method, int arity) {
        boolean known = switch (method) {
            case "isPresent" -> arity == 0;
            case "orElse" -> arity == 1;
            case "isEmpty" -> arity == 0 && (content == null || !content.isArray());
            case "get", "orElseThrow" -> arity == 0 && content != null;
            default -> false;
        };
        if (!known || content == null) {
            return known;
        }
        Overloads own = Members.of(content).methods(method);
        return own == null
                || own.all().stream().noneMatch(each -> each.getParameterCount() == arity || each.isVarArgs());
    }

    static @Nullable Object call(@Nullable Object content, String method, @Nullable Object[] args) {
        return switch (method) {
            case "isPresent" -> content != null;
            case "isEmpty" -> content == null;
            case "orElse" -> content != null ? content : args[0];
            default -> content;
        };
    }

    /** The target of {@code ?->}: null for all that a template sees as null, such as JSON's, and otherwise the value. */
    public static @Nullable Object orNull(@Nullable Object value) {
        return Adapters.current().apply(unwrap(value)) == null ? null : value;
    }

    public static @Nullable Object unwrap(@Nullable Object value) {
        Object inner = value;
        while (inner instanceof Optional<?> optional) {
            inner = optional.orElse(null);
        }
        if (inner instanceof OptionalInt number) {
            return number.isPresent() ? number.getAsInt() : null;
        }
        if (inner instanceof OptionalLong number) {
            return number.isPresent() ? number.getAsLong() : null;
        }
        if (inner instanceof OptionalDouble number) {
            return number.isPresent() ? number.getAsDouble() : null;
        }
        return inner;
    }
}
