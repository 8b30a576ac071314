package io.github.smarty4j.internal.runtime.site;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A tag's attributes in the order written. It reads an array of values, which calls may share, until a plugin changes it. */
final class AttributeMap extends AbstractMap<String, @Nullable Object> {
    private final AttributeKeys names;
    private final @Nullable Object[] values;
    private @Nullable Map<String, @Nullable Object> changed;

    AttributeMap(AttributeKeys names, @Nullable Object[] values) {
        this.names = names;
        this.values = values;
    }

    @Override
    public int size() {
        return changed != null ? changed.size() : values.length;
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
        if (changed != null) {
            return changed.get(key);
        }
        int index = names.indexOf(key);
        return index < 0 ? null : values[index];
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return changed != null ? changed.containsKey(key) : names.indexOf(key) >= 0;
    }

    @Override
    public @Nullable Object getOrDefault(@Nullable Object key, @Nullable Object otherwise) {
        if (changed != null) {
            return changed.getOrDefault(key, otherwise);
        }
        int index = names.indexOf(key);
        return index < 0 ? otherwise : values[index];
    }

    @Override
    public @Nullable Object put(String key, @Nullable Object value) {
        return changed().put(key, value);
    }

    @Override
    public @Nullable Object remove(@Nullable Object key) {
        return containsKey(key) ? changed().remove(key) : null;
    }

    private Map<String, @Nullable Object> changed() {
        if (changed == null) {
            Map<String, @Nullable Object> all = new LinkedHashMap<>();
            for (int i = 0; i < values.length; i++) {
                all.put(names.names[i], values[i]);
            }
            changed = all;
        }
        return changed;
    }

    @Override
    public Set<Entry<String, @Nullable Object>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public int size() {
                return AttributeMap.this.size();
            }

            @Override
            public Iterator<Entry<String, @Nullable Object>> iterator() {
                return changed != null ? changed.entrySet().iterator() : new Entries();
            }
        };
    }

    private final class Entries implements Iterator<Entry<String, @Nullable Object>> {
        private int next;
        private @Nullable String last;

        @Override
        public boolean hasNext() {
            return next < values.length;
        }

        @Override
        public Entry<String, @Nullable Object> next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            last = names.names[next];
            return new SimpleEntry<>(last, changed != null ? changed.get(names.names[next++]) : values[next++]) {
                private static final long serialVersionUID = 1L;

                @Override
                public @Nullable Object setValue(@Nullable Object value) {
                    put(getKey(), value);
                    return super.setValue(value);
                }
            };
        }

        @Override
        public void remove() {
            if (last == null) {
                throw new IllegalStateException("no entry to remove");
            }
            changed().remove(last);
            last = null;
        }
    }
}
