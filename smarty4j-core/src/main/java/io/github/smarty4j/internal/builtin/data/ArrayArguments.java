package io.github.smarty4j.internal.builtin.data;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.bind.member.Access;
import io.github.smarty4j.internal.php.Containers;
import io.github.smarty4j.internal.php.MapKeys;
import io.github.smarty4j.internal.runtime.BuiltInContext;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.value.Markup;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.util.AbstractList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns arguments into arrays, and charges the render for reading and making them. */
public final class ArrayArguments {
    private static final int ELEMENT_BYTES = 32;

    private ArrayArguments() {}

    /** Whether array functions take the value. A record counts, as it stands where PHP code has an array. */
    public static boolean isArray(@Nullable Object value) {
        return !(value instanceof String) && (Values.isArray(value) || Containers.isStructure(value));
    }

    /** The argument of a function that needs an array, which the caller must not change. */
    static PhpArray array(Context context, @Nullable Object value, String function) {
        return cast(context, require(value, function));
    }

    /** Refuses what is not an array, without reading it. */
    static Object require(@Nullable Object value, String function) {
        Object plain = Values.plain(value);
        if (plain == null || !isArray(plain)) {
            throw new SmartyException(function + " needs an array, not " + Values.typeName(value));
        }
        return plain;
    }

    /** The {@code (array)} cast. */
    static PhpArray cast(Context context, @Nullable Object value) {
        PhpArray array = Values.array(elements(context, value));
        context.work(array.size());
        return array;
    }

    /** The values of the {@code (array)} cast. The usual lists are not copied. */
    public static List<? extends @Nullable Object> values(Context context, @Nullable Object value) {
        List<?> list = Containers.arrayBacked(value);
        if (list != null) {
            context.work(list.size());
            return list;
        }
        PhpArray array = cast(context, value);
        return new AbstractList<@Nullable Object>() {
            @Override
            public @Nullable Object get(int index) {
                return array.valueAt(index);
            }

            @Override
            public int size() {
                return array.size();
            }
        };
    }

    /** The properties of a record, or else the value as it is. */
    public static @Nullable Object elements(Context context, @Nullable Object value) {
        return Containers.isStructure(value)
                ? access(context).published(Objects.requireNonNull(Values.plain(value)))
                : value;
    }

    /** The entries of an array argument. Those of a Java map keep their keys, for {@link MapKeys#shown}. */
    static Map<?, ?> entries(Context context, @Nullable Object value, String function) {
        if (require(value, function) instanceof Map<?, ?> map) {
            context.work(map.size());
            return map;
        }
        return cast(context, value);
    }

    static Access access(Context context) {
        return BuiltInContext.of(context).currentRender().host.access();
    }

    /** An empty array, paid for up to the given size. */
    static PhpArray result(Context context, long size) {
        reserve(context, size);
        return new PhpArray();
    }

    static void reserve(Context context, long elements) {
        context.reserve(Math.min(elements, 1L << 40) * ELEMENT_BYTES);
    }

    /** Charges for comparing or hashing a value, which takes as long as the value is big. */
    static void weigh(Context context, @Nullable Object value) {
        if (value instanceof String || value instanceof Markup) {
            int length = ((CharSequence) value).length();
            if (length >= Long.SIZE) {
                context.work(length / Long.SIZE);
            }
        } else if (value instanceof Number || value instanceof Enum) {
            return;
        } else if (value instanceof Map<?, ?> map) {
            context.work(map.size());
        } else if (value instanceof Collection<?> collection) {
            context.work(collection.size());
        }
    }
}
