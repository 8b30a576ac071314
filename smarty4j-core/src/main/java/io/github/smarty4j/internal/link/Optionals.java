package io.github.smarty4j.internal.link;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Templates see through an {@code Optional}: an empty one is null. */
final class Optionals {
    private Optionals() {}

    static boolean isOptional(Class<?> type) {
        return type == Optional.class
                || type == OptionalInt.class
                || type == OptionalLong.class
                || type == OptionalDouble.class;
    }

    static @Nullable Object unwrap(@Nullable Object value) {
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
