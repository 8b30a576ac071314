package io.github.smarty4j.value;

import io.github.smarty4j.SmartyException;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * PHP's array: a map that keeps its order and doubles as a list. Keys are normalised by {@link Values#key}, so {@code
 * 1}, {@code 1L} and {@code "1"} are one key. Removing an entry takes linear time; all else takes constant time.
 *
 * <p>Templates treat an array as a value, so a plugin that is handed one changes a {@link #copy} of it. An array that
 * a template built must also be copied before another thread reads it. Applications do not extend this class.
 */
public class PhpArray extends AbstractMap<Object, @Nullable Object> {
    private static final @Nullable Object[] NONE = {};
    private static final int SCANNED = 8;
    private static final long NO_INTEGER_KEY = Long.MIN_VALUE;

    private @Nullable Object[] values = NONE;
    /** Null while the keys are 0, 1, 2… in order. */
    private Object @Nullable [] keys;
    /** Null while a scan of the keys is quicker. */
    private @Nullable Positions positions;

    private int size;
    private long highestKey = NO_INTEGER_KEY;

    /** Whether a copy may have the same store, so that a change must first make its own. */
    private boolean shared;

    /** Makes an empty array. */
    public PhpArray() {}

    /** Makes a list of the given values. */
    public static PhpArray of(@Nullable Object... values) {
        PhpArray list = new PhpArray();
        list.values = Arrays.copyOf(values, values.length, Object[].class);
        list.size = values.length;
        return list;
    }

    @Override
    public int size() {
        return size;
    }

    /** Whether the keys are 0, 1, 2… in order. */
    public boolean isList() {
        return keys == null;
    }

    /** The key, a {@code Long} or a {@code String}, at a position counted from 0. */
    public Object keyAt(int position) {
        Objects.checkIndex(position, size);
        return keys == null ? Long.valueOf(position) : keys[position];
    }

    /** The value at a position counted from 0. */
    public @Nullable Object valueAt(int position) {
        return values[Objects.checkIndex(position, size)];
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
        int position = positionOf(Values.key(key));
        return position < 0 ? null : values[position];
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return positionOf(Values.key(key)) >= 0;
    }

    @Override
    public @Nullable Object put(@Nullable Object key, @Nullable Object value) {
        Object normal = Values.key(key);
        int position = positionOf(normal);
        if (position < 0) {
            insert(normal, value);
            return null;
        }
        Object previous = values[position];
        ownStore();
        values[position] = value;
        return previous;
    }

    /** Appends a value under the integer after the highest integer key. */
    public void add(@Nullable Object value) {
        ownStore();
        if (keys == null) {
            push(value);
        } else if (highestKey == Long.MAX_VALUE) {
            throw new SmartyException("cannot append to an array whose highest key is the largest integer");
        } else {
            insert(highestKey == NO_INTEGER_KEY ? 0L : highestKey + 1, value);
        }
    }

    @Override
    public @Nullable Object remove(@Nullable Object key) {
        int removed = positionOf(Values.key(key));
        if (removed < 0) {
            return null;
        }
        PhpArray rest = new PhpArray();
        for (int i = 0; i < size; i++) {
            if (i != removed) {
                rest.insert(keyAt(i), values[i]);
            }
        }
        Object previous = values[removed];
        become(rest);
        return previous;
    }

    @Override
    public void clear() {
        become(new PhpArray());
    }

    /** Returns a shallow copy. The elements are copied only when one of the two arrays is changed. */
    public PhpArray copy() {
        PhpArray copy = new PhpArray();
        if (!shared) {
            // Many threads may copy one array, and only the first need write to it.
            shared = true;
        }
        copy.become(this);
        return copy;
    }

    private void ownStore() {
        if (shared) {
            values = Arrays.copyOf(values, size);
            keys = keys == null ? null : Arrays.copyOf(keys, size);
            positions = positions == null ? null : positions.copy();
            shared = false;
        }
    }

    @Override
    public Set<Map.Entry<Object, @Nullable Object>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public int size() {
                return PhpArray.this.size();
            }

            @Override
            public Iterator<Map.Entry<Object, @Nullable Object>> iterator() {
                return new Cursor();
            }
        };
    }

    private void become(PhpArray other) {
        values = other.values;
        keys = other.keys;
        positions = other.positions;
        size = other.size;
        highestKey = other.highestKey;
        shared = other.shared;
    }

    private int positionOf(Object key) {
        if (keys == null) {
            return key instanceof Long index && index >= 0 && index < size ? index.intValue() : -1;
        }
        if (positions != null) {
            Integer position = positions.of(key).get(key);
            return position == null ? -1 : position;
        }
        for (int i = 0; i < size; i++) {
            if (key.equals(keys[i])) {
                return i;
            }
        }
        return -1;
    }

    private void insert(Object key, @Nullable Object value) {
        ownStore();
        if (keys == null && key instanceof Long index && index == size) {
            push(value);
            return;
        }
        Object[] slots = keys == null ? spellOutKeys() : keys;
        int position = size;
        push(value);
        if (slots.length < values.length) {
            slots = Arrays.copyOf(slots, values.length);
        }
        slots[position] = key;
        keys = slots;
        if (key instanceof Long index && index > highestKey) {
            highestKey = index;
        }
        if (positions != null) {
            positions.of(key).put(key, position);
        } else if (size > SCANNED) {
            positions = new Positions(new HashMap<>(), new HashMap<>());
            for (int i = 0; i < size; i++) {
                positions.of(slots[i]).put(slots[i], i);
            }
        }
    }

    private Object[] spellOutKeys() {
        Object[] slots = new Object[values.length];
        for (int i = 0; i < size; i++) {
            slots[i] = (long) i;
        }
        highestKey = size == 0 ? NO_INTEGER_KEY : size - 1;
        return slots;
    }

    private void push(@Nullable Object value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + Math.max(4, size / 2));
        }
        values[size++] = value;
    }

    /** A hash map stays quick under colliding keys only if it can order them, so each type of key has its own. */
    private record Positions(Map<Object, Integer> names, Map<Object, Integer> integers) {
        Map<Object, Integer> of(Object key) {
            return key instanceof String ? names : integers;
        }

        Positions copy() {
            return new Positions(new HashMap<>(names), new HashMap<>(integers));
        }
    }

    private final class Cursor implements Iterator<Map.Entry<Object, @Nullable Object>> {
        private int next;
        private boolean removable;

        @Override
        public boolean hasNext() {
            return next < size();
        }

        @Override
        public Map.Entry<Object, @Nullable Object> next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            removable = true;
            int position = next++;
            return new AbstractMap.SimpleImmutableEntry<>(keyAt(position), valueAt(position));
        }

        @Override
        public void remove() {
            if (!removable) {
                throw new IllegalStateException("no entry to remove");
            }
            removable = false;
            PhpArray.this.remove(keyAt(--next));
        }
    }
}
