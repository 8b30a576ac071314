package io.github.smarty4j.internal.php;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.util.AbstractCollection;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads and writes the elements of anything that templates see as an array. */
public final class Elements {
    /** Stands for a missing element, where null is a value. */
    private static final Object ABSENT = new Object();

    /** An iterable can be endless. */
    private static final int FURTHEST = 1_000_000;

    private Elements() {}

    /** The element under a key, or null. Nothing is copied, and an iterator or stream has no elements by key. */
    public static @Nullable Object get(@Nullable Object array, @Nullable Object key) {
        return (array instanceof PhpArray own && !(key instanceof BigDecimal))
                ? own.get(key)
                : find(Values.plain(array), key, null);
    }

    /** Whether there is an element under a key, even a null one. */
    public static boolean has(@Nullable Object array, @Nullable Object key) {
        return (array instanceof PhpArray own && !(key instanceof BigDecimal))
                ? own.containsKey(key)
                : find(Values.plain(array), key, ABSENT) != ABSENT;
    }

    /** The application's object that an array is a changed copy of, or else the value itself. */
    public static @Nullable Object original(@Nullable Object value) {
        return value instanceof Revision revision && revision.original != null ? revision.original : value;
    }

    /** An array of an object's properties, to write to in its place. */
    public static PhpArray standIn(Object original, PhpArray properties, Object owner) {
        return Revision.copying(original, properties, owner);
    }

    /**
     * The container, cast to an array, with one element set. The container itself never visibly changes. It takes
     * amortised constant time if the container is the latest result for the same owner, which one thread must own.
     */
    public static PhpArray with(
            @Nullable Object container, @Nullable Object key, @Nullable Object value, Object owner) {
        return Revision.writable(container, owner).with(Values.key(key), value);
    }

    /** Tells whether writing to a container, for this owner, needs no copy of it. */
    public static boolean isOwnedBy(@Nullable Object container, Object owner) {
        return container instanceof Revision revision && revision.isWritableBy(owner) && revision.isLatest();
    }

    /** Like {@link #with}, under the next integer key. */
    public static PhpArray append(@Nullable Object container, @Nullable Object value, Object owner) {
        return Revision.writable(container, owner).plus(value);
    }

    /** A decimal is the key that it prints, and failing that 5.0 is 5. */
    private static @Nullable Object find(@Nullable Object array, @Nullable Object key, @Nullable Object absent) {
        Object found = exact(array, key, absent);
        return found == absent && key instanceof BigDecimal number && number.doubleValue() % 1 == 0
                ? exact(array, number.longValue(), absent)
                : found;
    }

    /** Here and below, a quick test for a class spares the usual arrays a slow one for an interface. */
    private static @Nullable Object exact(@Nullable Object array, @Nullable Object key, @Nullable Object absent) {
        if (!(array instanceof AbstractCollection) && array instanceof Map<?, ?> map) {
            return MapKeys.find(map, key, absent);
        }
        if (array == null || !(Values.key(key) instanceof Long index) || index < 0) {
            return absent;
        } else if (array instanceof List<?> list) {
            return index < list.size() ? list.get(index.intValue()) : absent;
        } else if (array instanceof Object[] elements) {
            return index < elements.length ? elements[index.intValue()] : absent;
        } else if (array.getClass().isArray()) {
            return index < Array.getLength(array) ? Array.get(array, index.intValue()) : absent;
        }
        return array instanceof Iterable<?> iterable && Values.isArray(array) ? nth(iterable, index, absent) : absent;
    }

    private static @Nullable Object nth(Iterable<?> elements, long index, @Nullable Object absent) {
        long position = 0;
        for (Object element : elements) {
            if (position++ == index) {
                return element;
            }
            if (position > FURTHEST && !(elements instanceof Collection)) {
                throw new SmartyException("cannot look further than " + FURTHEST + " elements into an iterable");
            }
        }
        return absent;
    }
}
