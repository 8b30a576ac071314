package io.github.smarty4j.internal.php;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.text.Bytes;
import io.github.smarty4j.value.DynamicMembers;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.AbstractCollection;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Date;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/** The Java types that stand for PHP's array. */
public final class Containers {
    /** An iterator can be endless, and must fail before the heap does. */
    private static final int MAX_DRAINED = 1_000_000;

    private static final Class<?> LONG_LIST = List.of().getClass();
    private static final Class<?> SHORT_LIST = List.of("").getClass();
    private static final Class<?> WRAPPED_ARRAY = Arrays.asList().getClass();

    private static final String SEQUENCE = "kotlin.sequences.Sequence";

    /** A path and an SQL exception are iterable, but nobody means them as lists. */
    private static final ClassValue<Boolean> OTHERS = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return Collection.class.isAssignableFrom(type)
                    || Map.class.isAssignableFrom(type)
                    || type.isArray()
                    || (Iterable.class.isAssignableFrom(type)
                            && !Path.class.isAssignableFrom(type)
                            && !Throwable.class.isAssignableFrom(type))
                    || Iterator.class.isAssignableFrom(type)
                    || BaseStream.class.isAssignableFrom(type)
                    || Libraries.isA(type, SEQUENCE);
        }
    };

    private Containers() {}

    public static boolean includes(Object value) {
        return isCollectionOrMap(value) || OTHERS.get(value.getClass());
    }

    public static boolean includesAll(Class<?> type) {
        return OTHERS.get(type);
    }

    /** Tells whether an object is nothing but its properties, and so stands where PHP code has an array. */
    public static boolean isStructure(@Nullable Object value) {
        Object plain = Values.plain(value);
        return plain != null && isObject(plain) && (plain instanceof Record || plain instanceof DynamicMembers);
    }

    /** Tells whether a plain value is neither a scalar nor an array. */
    public static boolean isObject(Object plain) {
        return !(plain instanceof String || plain instanceof Number || plain instanceof Boolean || includes(plain));
    }

    /** Knows the usual containers by a test for a class. On Java 17, one for an interface is slow when it fails. */
    public static boolean isCollectionOrMap(Object value) {
        return value instanceof AbstractCollection || value instanceof AbstractMap;
    }

    /** Returns one of the JDK's lists that are backed by an array, which are known by class too; null for any other value. */
    public static @Nullable List<?> arrayBacked(@Nullable Object value) {
        if (value instanceof ArrayList<?> list) {
            return list;
        }
        if (value == null) {
            return null;
        }
        Class<?> type = value.getClass();
        return type == LONG_LIST || type == SHORT_LIST || type == WRAPPED_ARRAY ? (List<?>) value : null;
    }

    /** False for a stream or a sequence, which asking may use up, and for what is not an array. */
    public static boolean isEmpty(Object value) {
        if (value instanceof AbstractMap<?, ?> map) {
            return map.isEmpty();
        } else if (!includes(value)) {
            return false;
        } else if (value instanceof Collection<?> collection) {
            return collection.isEmpty();
        } else if (value instanceof Map<?, ?> map) {
            return map.isEmpty();
        } else if (value.getClass().isArray()) {
            return Array.getLength(value) == 0;
        }
        return (value instanceof Iterable || value instanceof Iterator)
                && !iterator(value).hasNext();
    }

    /** Tells whether reading a value's elements may use them up. */
    public static boolean isReadOnce(Object value) {
        return value instanceof Iterator
                || value instanceof BaseStream
                || value instanceof Enumeration
                || Libraries.isA(value.getClass(), SEQUENCE);
    }

    public static long count(@Nullable Object value) {
        if (value == null) {
            return 0;
        } else if (value instanceof PhpArray array) {
            return array.size();
        } else if (value instanceof Collection<?> collection) {
            return collection.size();
        } else if (value instanceof Map<?, ?> map) {
            return map.size();
        } else if (value.getClass().isArray()) {
            return Array.getLength(value);
        }
        return includes(value) ? toArray(value).size() : 1;
    }

    public static PhpArray toArray(Object value) {
        if (value instanceof PhpArray array) {
            return array;
        } else if (value instanceof Collection<?> collection) {
            return PhpArray.of(collection.toArray());
        } else if (value instanceof Object[] elements) {
            return PhpArray.of(elements);
        }
        PhpArray array = new PhpArray();
        if (value instanceof Map<?, ?> map) {
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                Object key = MapKeys.normal(entry.getKey());
                // A Date does not print its milliseconds.
                boolean taken = entry.getKey() instanceof Date && array.containsKey(key);
                array.put(taken ? Dates.text((Date) entry.getKey()) : key, entry.getValue());
            }
        } else if (value.getClass().isArray()) {
            for (int i = 0, length = Array.getLength(value); i < length; i++) {
                array.add(Array.get(value, i));
            }
        } else {
            drain(iterator(value), array);
        }
        return array;
    }

    private static void drain(Iterator<?> elements, PhpArray array) {
        while (elements.hasNext()) {
            if (array.size() == MAX_DRAINED) {
                throw new SmartyException("cannot make an array of more than " + MAX_DRAINED
                        + " elements from an iterator or stream; loop over it with {foreach}");
            }
            array.add(elements.next());
        }
    }

    /** The elements of an iterable, an iterator, a stream, an enumeration or a sequence. */
    @SuppressWarnings("ReferenceEquality") // An iterable that is its own iterator does not start again.
    public static Iterator<?> iterator(Object value) {
        if (value instanceof Iterable<?> iterable) {
            Iterator<?> items = iterable.iterator();
            return items == value ? once(value) : items;
        }
        return value instanceof BaseStream || value instanceof Iterator || value instanceof Enumeration
                ? once(value)
                : Libraries.get(value, "iterator", Iterator.class);
    }

    private static Iterator<?> once(Object value) {
        CurrentRender render = CurrentRender.get();
        Rereading rereading = render == null ? null : render.rereading();
        return rereading == null ? open(value) : rereading.items(value);
    }

    /** Opens a stream, an iterator or an enumeration. */
    static Iterator<?> open(Object value) {
        if (value instanceof BaseStream<?, ?> stream) {
            return stream.iterator();
        }
        return value instanceof Iterator<?> iterator ? iterator : ((Enumeration<?>) value).asIterator();
    }

    /** The text of an array that is one too: bytes, JSON, or an iterable with a {@code toString} of its own. Else null. */
    public static @Nullable String text(Object array) {
        if (array instanceof byte[] bytes) {
            return Bytes.decode(bytes, 0, bytes.length);
        } else if (JsonTrees.isContainer(array)) {
            return array.toString();
        } else if (!(array instanceof Iterable) || array instanceof Collection || array instanceof Map) {
            return null;
        }
        try {
            return array.getClass().getMethod("toString").getDeclaringClass() == Object.class ? null : array.toString();
        } catch (NoSuchMethodException e) {
            throw new LinkageError("an object has no toString", e);
        }
    }
}
