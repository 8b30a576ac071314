package io.github.smarty4j.internal.bind.member;

import io.github.smarty4j.internal.php.Adapters;
import io.github.smarty4j.internal.php.Containers;
import io.github.smarty4j.internal.php.Libraries;
import io.github.smarty4j.internal.text.HtmlSpecials;
import io.github.smarty4j.internal.text.Spelling;
import io.github.smarty4j.value.Markup;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Converts a template's values to the types that an application's methods declare. No number loses digits silently. */
public final class ArgumentConversion {
    private static final int DEEPEST = 64;
    private static final int IMPOSSIBLE = 100_000;
    private static final Set<String> FALSE_WORDS = Set.of("false", "no", "off");

    private ArgumentConversion() {}

    /** Says what is wrong with a value, as in {@code must be a number, not 'x'}. The catcher says whose it is. */
    public static final class Mismatch extends Exception {
        private static final long serialVersionUID = 1L;

        public Mismatch(String problem) {
            super(problem, null, false, false);
        }

        public Mismatch(String expected, @Nullable Object value) {
            this("must be " + expected + ", not " + show(value));
        }

        private static String show(@Nullable Object value) {
            if (value instanceof CharSequence text) {
                return Spelling.quote(text);
            }
            return value instanceof Long || value instanceof Integer || value instanceof Double
                    ? Values.string(value)
                    : Values.typeName(value);
        }
    }

    public static Object convert(@Nullable Object value, Type type) throws Mismatch {
        return convert(value, type, 0);
    }

    public static Object convert(@Nullable Object given, Type type, int depth) throws Mismatch {
        Class<?> raw = erase(type);
        Object value = Optionals.unwrap(given);
        if (depth > DEEPEST) {
            throw new Mismatch("is nested too deeply");
        }
        value = adapted(value, raw == Optional.class ? Object.class : raw);
        if (raw == Optional.class) {
            return value == null ? Optional.empty() : Optional.of(convert(value, argument(type, 0), depth + 1));
        }
        if (raw == String.class || (raw == CharSequence.class && !(value instanceof CharSequence))) {
            return text(value);
        }
        if (raw == boolean.class || raw == Boolean.class) {
            return flag(value);
        }
        if (raw == Markup.class) {
            return value instanceof Markup ? value : Markup.of(HtmlSpecials.escape(text(value)));
        }
        if (isContainer(raw)) {
            return container(value, type, raw, depth + 1);
        }
        if (value != null && raw.isInstance(value)) {
            return value;
        }
        if (raw.isRecord() && value instanceof Map<?, ?> components) {
            return RecordShape.of(raw).construct(components, depth + 1);
        }
        return Scalars.convert(value, raw);
    }

    /** What a parameter gets of a value that has an adapter or is a value class: the object, if it asks for that. */
    public static @Nullable Object adapted(@Nullable Object value, Class<?> wanted) {
        if (value == null || value instanceof String || value instanceof Number) {
            return value;
        } else if (wanted.isInstance(value) && wanted != Iterable.class) {
            return value;
        }
        Adapters adapters = Adapters.current();
        if (!adapters.isValueClass(value.getClass())) {
            return adapters.apply(value);
        }
        // Kotlin declares a parameter of a value class with the type that it wraps.
        return wanted.isPrimitive() ? Libraries.wrapped(value) : adapters.reduce(value);
    }

    /** Tells whether a parameter of this type could be meant by an array. */
    static boolean mayTakeArray(Class<?> type, @Nullable Object array) {
        return type.isInstance(array)
                || isContainer(type)
                || (type.isRecord() && array instanceof Map && !(array instanceof PhpArray own && own.isList()));
    }

    public static boolean isContainer(Class<?> type) {
        return type.isArray()
                || type == List.class
                || type == Collection.class
                || type == Iterable.class
                || type == Set.class
                || type == Map.class
                || type == PhpArray.class;
    }

    public static String text(@Nullable Object value) throws Mismatch {
        if (value instanceof String text) {
            return text;
        }
        Object plain = Values.plain(value);
        String text = plain != null && Values.isArray(plain) ? Containers.text(plain) : Values.string(plain);
        if (text == null) {
            throw new Mismatch("a string", value);
        }
        return text;
    }

    /** PHP's truth, except that the words for false are false in quotes too. */
    static boolean flag(@Nullable Object value) {
        boolean word = value instanceof CharSequence text
                && text.length() <= 5
                && FALSE_WORDS.contains(text.toString().toLowerCase(Locale.ROOT));
        return !word && Values.truth(value);
    }

    /** Ranks a parameter's type for an argument, to choose among overloads: the lower the better. */
    static int cost(@Nullable Object value, Class<?> type) {
        if (value == null) {
            return type.isPrimitive() ? IMPOSSIBLE : type == Object.class ? 0 : type == String.class ? 1 : 2;
        }
        Class<?> boxed = MethodType.methodType(type).wrap().returnType();
        if (boxed == value.getClass()) {
            return type.isPrimitive() ? 0 : 1;
        }
        if (boxed.isInstance(value)) {
            return type == Object.class ? 20 : 10;
        }
        try {
            convert(value, type);
        } catch (Mismatch e) {
            return IMPOSSIBLE;
        }
        if (value instanceof Number && Number.class.isAssignableFrom(boxed)) {
            boolean whole = !(value instanceof Double || value instanceof Float || value instanceof BigDecimal);
            List<Class<?>> order = whole
                    ? List.of(Long.class, Integer.class, BigInteger.class, BigDecimal.class, Double.class)
                    : List.of(Double.class, BigDecimal.class, Float.class);
            return order.contains(boxed) ? 2 + order.indexOf(boxed) : whole ? 9 : 25;
        }
        if (type == String.class) {
            return value instanceof CharSequence || value instanceof Character ? 2 : 40;
        }
        return boxed == Boolean.class ? 60 : boxed == Character.class ? 50 : 30;
    }

    public static Class<?> erase(Type type) {
        if (type instanceof Class<?> plain) {
            return plain;
        }
        if (type instanceof ParameterizedType generic) {
            return erase(generic.getRawType());
        }
        if (type instanceof GenericArrayType array) {
            return erase(array.getGenericComponentType()).arrayType();
        }
        return erase(
                type instanceof WildcardType wildcard
                        ? wildcard.getUpperBounds()[0]
                        : ((TypeVariable<?>) type).getBounds()[0]);
    }

    public static Type argument(Type type, int index) {
        return type instanceof ParameterizedType generic ? generic.getActualTypeArguments()[index] : Object.class;
    }

    private static Object container(@Nullable Object value, Type type, Class<?> raw, int depth) throws Mismatch {
        if (value != null && !Values.isArray(value)) {
            throw new Mismatch("an array", value);
        }
        if (raw == PhpArray.class) {
            return Values.array(value);
        }
        Type first = raw.isArray() ? raw.getComponentType() : argument(type, 0);
        Type last = raw == Map.class ? argument(type, 1) : first;
        if (value != null
                && !raw.isArray()
                && raw.isInstance(value)
                && erase(first) == Object.class
                && erase(last) == Object.class) {
            return value;
        }
        if (raw == Map.class) {
            Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
            for (Map.Entry<?, ?> entry : (value instanceof Map<?, ?> given ? given : Values.array(value)).entrySet()) {
                map.put(element(entry.getKey(), first, depth), element(entry.getValue(), last, depth));
            }
            return map;
        }
        List<@Nullable Object> list = new ArrayList<>();
        for (Object element : value instanceof Collection<?> given
                ? given
                : Values.array(value).values()) {
            list.add(element(element, first, depth));
        }
        if (raw.isArray()) {
            Object array = Array.newInstance(raw.getComponentType(), list.size());
            for (int i = 0; i < list.size(); i++) {
                Array.set(array, i, list.get(i));
            }
            return array;
        }
        return raw == Set.class ? new LinkedHashSet<>(list) : list;
    }

    private static @Nullable Object element(@Nullable Object value, Type type, int depth) throws Mismatch {
        try {
            return value == null && !erase(type).isPrimitive() ? null : convert(value, type, depth);
        } catch (Mismatch e) {
            throw new Mismatch("has an element that " + e.getMessage());
        }
    }
}
