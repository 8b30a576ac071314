package io.github.smarty4j.internal.feature.cache;

import io.github.smarty4j.internal.php.Rereading;
import io.github.smarty4j.internal.runtime.scope.Deferred;
import io.github.smarty4j.internal.runtime.scope.OpenStreams;
import io.github.smarty4j.internal.runtime.scope.Variable;
import io.github.smarty4j.internal.runtime.scope.Variables;
import java.util.Iterator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives variables stand-ins for their streams and iterators, so that what a plugin takes from one can be put back too. */
final class OneShotValues {
    private OneShotValues() {}

    /** Takes over the variables that hold such a value, or whose supplier may give one. */
    @SuppressWarnings("ReferenceEquality") // An equal value may still have been assigned.
    static void watch(Variables variables, Rereading rereading) {
        for (Variable variable : variables.all()) {
            Object value = variable.value;
            if (isOneShot(value)
                    || (variable.isPending() && !(value instanceof Withheld || value instanceof Rereadable))) {
                variable.value = new Rereadable(value, variables.streams, rereading);
                variable.initial = variable.initial == value ? variable.value : variable.initial;
            }
        }
    }

    /** An application's own iterator may have members that a stand-in lacks. */
    private static boolean isOneShot(@Nullable Object value) {
        return value instanceof Stream
                || (value instanceof Iterator && value.getClass().getClassLoader() == null);
    }

    private static final class Rereadable extends Deferred {
        private final @Nullable Object given;
        private final @Nullable OpenStreams streams;
        private final Rereading rereading;

        Rereadable(@Nullable Object given, @Nullable OpenStreams streams, Rereading rereading) {
            this.streams = streams;
            this.given = given;
            this.rereading = rereading;
        }

        @Override
        public boolean isPending() {
            return given instanceof Deferred deferred && deferred.isPending();
        }

        @Override
        public @Nullable Object get() {
            Object value = given instanceof Deferred deferred ? deferred.get() : given;
            if (value == null || !isOneShot(value)) {
                return value;
            }
            if (streams != null) {
                streams.add(value);
            }
            return rereading.standIn(value);
        }
    }
}
