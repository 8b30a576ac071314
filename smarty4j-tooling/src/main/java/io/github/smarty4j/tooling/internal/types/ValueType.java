package io.github.smarty4j.tooling.internal.types;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What is known of a value before a render. Only an {@link Instance} is ever the ground for an unknown member. */
public sealed interface ValueType {
    /** The two ends of knowledge. */
    enum Special implements ValueType {
        /** It may be anything. */
        UNKNOWN,
        /** It is null or not set. Any type may be that, so it vanishes in a union. */
        NULL;

        @Override
        public String toString() {
            return this == NULL ? "null" : "?";
        }
    }

    /**
     * An object of the application's, of this class or of a subclass.
     *
     * @param type never primitive; {@code Object[]} for every array
     * @param arguments empty if it is raw; for an array, the type of its elements
     */
    record Instance(Class<?> type, List<ValueType> arguments) implements ValueType {
        public ValueType argument(int index) {
            return index < arguments.size() ? arguments.get(index) : Special.UNKNOWN;
        }

        @Override
        public String toString() {
            if (type.isArray()) {
                return argument(0) + "[]";
            }
            String name = type.getSimpleName().isEmpty() ? type.getName() : type.getSimpleName();
            return arguments.isEmpty()
                    ? name
                    : arguments.stream().map(Object::toString).collect(Collectors.joining(", ", name + "<", ">"));
        }
    }

    /** A string, number or boolean that the template has made, with its value if it is written out. */
    record Scalar(Class<?> type, @Nullable Object constant) implements ValueType {
        public static Scalar of(Class<?> type) {
            return new Scalar(type, null);
        }

        @Override
        public String toString() {
            return type.getSimpleName();
        }
    }

    /** An array that the template has made, with the types under those of its keys that are written out. */
    record Table(ValueType key, ValueType element, Map<String, ValueType> fields) implements ValueType {
        public static Table of(ValueType element) {
            return new Table(Special.UNKNOWN, element, Map.of());
        }

        @Override
        public String toString() {
            return element instanceof Special ? "array" : "array of " + element;
        }
    }

    /** One of several types, none of which is a union or special. */
    record Union(Set<ValueType> members) implements ValueType {
        /** More than this says nothing useful. */
        private static final int MOST = 32;

        @Override
        public String toString() {
            return members.stream().map(Object::toString).distinct().collect(Collectors.joining("|"));
        }
    }

    /** The types that the value may have, taken one at a time. */
    default Collection<ValueType> options() {
        return this instanceof Union union ? union.members() : List.of(this);
    }

    /** The type of a value that is of this type or of the other. */
    default ValueType or(ValueType other) {
        if (this == Special.UNKNOWN || other == Special.NULL || equals(other)) {
            return this;
        } else if (other instanceof Special || this == Special.NULL) {
            return other;
        } else if (this instanceof Scalar one && other instanceof Scalar two && one.type() == two.type()) {
            return Scalar.of(one.type());
        } else if (this instanceof Table one && other instanceof Table two) {
            Map<String, ValueType> fields = new HashMap<>(one.fields());
            fields.keySet().retainAll(two.fields().keySet());
            fields.replaceAll((name, type) -> type.or(two.fields().getOrDefault(name, type)));
            return new Table(one.key().or(two.key()), one.element().or(two.element()), fields);
        }
        Set<ValueType> all = new LinkedHashSet<>(options());
        all.addAll(other.options());
        return all.size() > Union.MOST ? Special.UNKNOWN : new Union(all);
    }

    /** Applies a rule to each option, and joins the results. */
    default ValueType map(Function<ValueType, ValueType> rule) {
        return options().stream().map(rule).reduce(Special.NULL, ValueType::or);
    }

    /** Tells whether the type says anything about a Java object. */
    default boolean isFromJava() {
        return options().stream()
                .anyMatch(option -> option instanceof Instance
                        || (option instanceof Table table && table.element().isFromJava()));
    }
}
