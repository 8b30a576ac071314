package io.github.smarty4j.internal.feature.cache;

import io.github.smarty4j.internal.runtime.scope.Deferred;
import io.github.smarty4j.internal.runtime.scope.OpenStreams;
import io.github.smarty4j.internal.runtime.scope.Variable;
import io.github.smarty4j.internal.runtime.scope.Variables;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Lets a recording put back what it has taken from the variables' streams and iterators, for a part that must run again. */
final class OneShotValues {
    private final List<Rereadable> watched = new ArrayList<>();

    /** What puts back each item that has been taken, in the order of taking. */
    private final List<Runnable> taken = new ArrayList<>();

    /** Takes over the variables that hold such a value, or whose supplier may give one. */
    @SuppressWarnings("ReferenceEquality") // An equal value may still have been assigned.
    void watch(Variables variables) {
        for (Variable variable : variables.all()) {
            Object value = variable.value;
            if (isOneShot(value)
                    || (variable.isPending() && !(value instanceof Withheld || value instanceof Rereadable))) {
                variable.value = new Rereadable(value, variables.streams);
                variable.initial = variable.initial == value ? variable.value : variable.initial;
            }
            if (variable.value instanceof Rereadable source && source.log == null) {
                source.log = taken;
                watched.add(source);
            }
        }
    }

    int mark() {
        return taken.size();
    }

    void rewind(int mark) {
        while (taken.size() > mark) {
            taken.remove(taken.size() - 1).run();
        }
    }

    /** From now on, items are not kept. */
    void release() {
        watched.forEach(source -> source.log = null);
    }

    /** An application's own iterator may have members that a stand-in lacks. */
    private static boolean isOneShot(@Nullable Object value) {
        return value instanceof Stream
                || (value instanceof Iterator && value.getClass().getClassLoader() == null);
    }

    private static final class Rereadable extends Deferred {
        private final @Nullable Object given;
        private final @Nullable OpenStreams streams;

        @SuppressWarnings("JdkObsolete") // An item may be null.
        private final Deque<@Nullable Object> putBack = new LinkedList<>();

        private @Nullable Iterator<?> rest;
        private @Nullable List<Runnable> log;

        Rereadable(@Nullable Object given, @Nullable OpenStreams streams) {
            this.streams = streams;
            this.given = given;
        }

        @Override
        public boolean isPending() {
            return given instanceof Deferred deferred && deferred.isPending();
        }

        @Override
        public @Nullable Object get() {
            Object value = given instanceof Deferred deferred ? deferred.get() : given;
            if (!isOneShot(value)) {
                return value;
            }
            if (rest == null) {
                if (streams != null) {
                    streams.add(value);
                }
                rest = value instanceof Stream<?> stream ? stream.iterator() : (Iterator<?>) value;
            }
            Iterator<@Nullable Object> items = items(Objects.requireNonNull(rest));
            return value instanceof Stream
                    ? StreamSupport.stream(Spliterators.spliteratorUnknownSize(items, Spliterator.ORDERED), false)
                    : items;
        }

        private Iterator<@Nullable Object> items(Iterator<?> source) {
            return new Iterator<@Nullable Object>() {
                @Override
                public boolean hasNext() {
                    return !putBack.isEmpty() || source.hasNext();
                }

                @Override
                public @Nullable Object next() {
                    Object item = putBack.isEmpty() ? source.next() : putBack.pop();
                    if (log != null) {
                        log.add(() -> putBack.push(item));
                    }
                    return item;
                }
            };
        }
    }
}
