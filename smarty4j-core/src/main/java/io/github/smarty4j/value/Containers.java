package io.github.smarty4j.value;

import io.github.smarty4j.SmartyException;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.AbstractCollection;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/** The Java types that stand for PHP's array. */
final class Containers {
    /** An iterator can be endless, and must fail before the heap does. */
    private static final int MAX_DRAINED = 1_000_000;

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
                    || BaseStream.class.isAssignableFrom(type);
        }
    };

    private Containers() {}

    static boolean includes(Object value) {
        return isCollectionOrMap(value) || OTHERS.get(value.getClass());
    }

    /** Knows the usual containers by a test for a class. On Java 17, one for an interface is slow when it fails. */
    static boolean isCollectionOrMap(Object value) {
        return value instanceof AbstractCollection || value instanceof AbstractMap;
    }

    /** False for a stream, which cannot be asked without using it up, and for what is not an array. */
    static boolean isEmpty(Object value) {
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
        return !(value instanceof BaseStream) && !iterator(value).hasNext();
    }

    static long count(@Nullable Object value) {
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

    static PhpArray toArray(Object value) {
        if (value instanceof PhpArray array) {
            return array;
        } else if (value instanceof Collection<?> collection) {
            return PhpArray.of(collection.toArray());
        } else if (value instanceof Object[] elements) {
            return PhpArray.of(elements);
        }
        PhpArray array = new PhpArray();
        if (value instanceof Map<?, ?> map) {
            array.putAll(map);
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

    private static Iterator<?> iterator(Object value) {
        if (value instanceof Iterable<?> iterable) {
            return iterable.iterator();
        }
        return value instanceof BaseStream<?, ?> stream ? stream.iterator() : (Iterator<?>) value;
    }
}
