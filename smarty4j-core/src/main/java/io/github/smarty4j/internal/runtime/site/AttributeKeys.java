package io.github.smarty4j.internal.runtime.site;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names of one tag's attributes, which all its calls share. */
public final class AttributeKeys {
    /** A longer list is searched faster by a hash map. */
    public static final int MOST = 16;

    final String[] names;

    /** A bit for each name, by its hash code: plugins ask for many attributes that a tag does not have. */
    private final long present;

    /** Takes names that differ. */
    public AttributeKeys(List<String> given) {
        names = new String[given.size()];
        long bits = 0;
        for (int i = 0; i < names.length; i++) {
            // A plugin asks with a literal, which is then the same object.
            names[i] = given.get(i).intern();
            bits |= 1L << names[i].hashCode();
        }
        present = bits;
    }

    /** Makes the map for one call. */
    public Map<String, @Nullable Object> with(@Nullable Object[] values) {
        return new AttributeMap(this, values);
    }

    @SuppressWarnings("ReferenceEquality") // It is only a short cut.
    int indexOf(@Nullable Object key) {
        for (int i = 0; i < names.length; i++) {
            if (names[i] == key) {
                return i;
            }
        }
        if (key instanceof String name && (present & 1L << name.hashCode()) != 0) {
            for (int i = 0; i < names.length; i++) {
                if (name.equals(names[i])) {
                    return i;
                }
            }
        }
        return -1;
    }
}
