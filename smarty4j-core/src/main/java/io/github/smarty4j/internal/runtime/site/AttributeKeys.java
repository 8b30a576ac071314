package io.github.smarty4j.internal.runtime.site;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names of one tag's attributes, which all its calls share. */
public final class AttributeKeys {
    /** A longer list is searched faster by a hash map. */
    public static final int MOST = 16;

    private static final int PLACES = 64;

    final String[] names;

    /** By the low bits of a hash code: 0 if no name has them, or else one more than the index of the first that has. */
    private final byte[] first = new byte[PLACES];

    /** Takes names that differ. */
    public AttributeKeys(List<String> given) {
        names = new String[given.size()];
        for (int i = names.length - 1; i >= 0; i--) {
            // A plugin asks with a literal, which is then the same object.
            names[i] = given.get(i).intern();
            first[names[i].hashCode() & (PLACES - 1)] = (byte) (i + 1);
        }
    }

    /** Makes the map for one call. */
    public Map<String, @Nullable Object> with(@Nullable Object[] values) {
        return new AttributeMap(this, values);
    }

    int indexOf(@Nullable Object key) {
        if (!(key instanceof String name)) {
            return -1;
        }
        int index = first[name.hashCode() & (PLACES - 1)] - 1;
        return index < 0 || name.equals(names[index]) ? index : search(name, index + 1);
    }

    private int search(String name, int from) {
        for (int i = from; i < names.length; i++) {
            if (name.equals(names[i])) {
                return i;
            }
        }
        return -1;
    }
}
