package io.github.smarty4j.internal.php;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.value.ValueAdapter;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The types that templates see as something else: an application's, Jackson's trees and Kotlin's value classes. For
 * each class it remembers a plain number, which pins no class loader.
 */
public final class Adapters extends ClassValue<Integer> {
    /** Those of an engine that registers none. */
    public static final Adapters BUILT_IN = new Adapters(List.of());

    private static final int TEXT = -4;
    private static final int VALUE_CLASS = -3;
    private static final int NONE = -2;
    private static final int JSON = -1;
    private static final int LONGEST_CHAIN = 16;

    /** Spares most applications the look for the current render. */
    private static volatile boolean anyRegistered;

    private final List<Registered<?>> registered;

    /** An application's adapter. */
    public record Registered<T>(Class<T> type, ValueAdapter<? super T> adapter) {
        public Registered {
            if (type == Object.class || type.isPrimitive() || hasFixedMeaning(type)) {
                throw new IllegalArgumentException("cannot adapt " + type.getTypeName()
                        + ": strings, numbers, booleans, optionals, maps, collections and arrays have a fixed meaning");
            }
        }

        @Nullable
        Object adapt(Object value) {
            return adapter.adapt(type.cast(value));
        }
    }

    private Adapters(List<Registered<?>> registered) {
        this.registered = registered;
    }

    public static Adapters of(Collection<Registered<?>> registered) {
        if (registered.isEmpty()) {
            return BUILT_IN;
        }
        anyRegistered = true;
        return new Adapters(List.copyOf(registered));
    }

    /** Those of the render that this thread runs. */
    public static Adapters current() {
        CurrentRender render = anyRegistered ? CurrentRender.get() : null;
        return render == null ? BUILT_IN : render.adapters();
    }

    /** Applies the application's adapters alone, as only they can give markup. */
    public static @Nullable Object markup(@Nullable Object value) {
        Adapters adapters = current();
        return adapters == BUILT_IN ? value : adapters.apply(value);
    }

    /** Tells whether the keys and properties of a class's objects are those of something else. */
    public boolean replaces(Class<?> type) {
        return get(type) >= JSON;
    }

    /** Returns what templates see in the place of a value, which is mostly the value itself. */
    public @Nullable Object apply(@Nullable Object value) {
        if (value == null
                || value instanceof String
                || value instanceof Number
                || Containers.isCollectionOrMap(value)) {
            return value;
        }
        Object seen = value;
        for (int steps = 0; seen != null && replaces(seen.getClass()); steps++) {
            if (steps == LONGEST_CHAIN) {
                throw new SmartyException("the adapter of " + seen.getClass().getName() + " leads back to itself");
            }
            int index = get(seen.getClass());
            Object next = index == JSON
                    ? JsonTrees.content(seen)
                    : registered.get(index).adapt(seen);
            if (next == seen) {
                break;
            }
            seen = next instanceof Optional<?> optional ? optional.orElse(null) : next;
        }
        return seen;
    }

    /** Like {@link #apply}, but what has members of its own and is a scalar too gives that scalar. */
    public @Nullable Object reduce(Object value) {
        if (value instanceof Enum<?> constant && registered.isEmpty()) {
            return constant.name();
        }
        Object seen = switch (get(value.getClass())) {
            case NONE -> value;
            case TEXT -> value.toString();
            case VALUE_CLASS -> Libraries.unbox(value);
            default -> apply(value);
        };
        return seen == value && value instanceof Enum<?> constant ? constant.name() : seen;
    }

    public boolean isValueClass(Class<?> type) {
        return get(type) == VALUE_CLASS;
    }

    /** Of several adapters the one for the narrowest type counts, or else the first. */
    @Override
    protected Integer computeValue(Class<?> type) {
        if (hasFixedMeaning(type)) {
            return !type.isEnum() && (CharSequence.class.isAssignableFrom(type) || type == Character.class)
                    ? TEXT
                    : NONE;
        }
        int best = NONE;
        for (int i = 0; i < registered.size(); i++) {
            Class<?> adapted = registered.get(i).type();
            if (adapted.isAssignableFrom(type)
                    && (best == NONE || registered.get(best).type().isAssignableFrom(adapted))) {
                best = i;
            }
        }
        if (best != NONE || type.getClassLoader() == null) {
            return best;
        }
        if (Iterable.class.isAssignableFrom(type) && JsonTrees.isNode(type)) {
            return JSON;
        }
        return isValueClassOfKotlin(type) ? VALUE_CLASS : NONE;
    }

    private static boolean isValueClassOfKotlin(Class<?> type) {
        if (Modifier.isFinal(type.getModifiers())) {
            for (Method method : type.getMethods()) {
                if (method.getName().equals("unbox-impl")) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean hasFixedMeaning(Class<?> type) {
        return CharSequence.class.isAssignableFrom(type)
                || Number.class.isAssignableFrom(type)
                || Collection.class.isAssignableFrom(type)
                || Map.class.isAssignableFrom(type)
                || type.isArray()
                || type == Character.class
                || type == Boolean.class
                || type == Optional.class;
    }
}
