package io.github.smarty4j.internal.feature.cache;

import io.github.smarty4j.internal.bind.member.JacksonView;
import io.github.smarty4j.internal.php.Adapters;
import io.github.smarty4j.internal.php.Containers;
import io.github.smarty4j.internal.php.Dates;
import io.github.smarty4j.internal.php.Elements;
import io.github.smarty4j.internal.php.JsonTrees;
import io.github.smarty4j.internal.runtime.output.Encoded;
import io.github.smarty4j.internal.text.ClassList;
import io.github.smarty4j.internal.text.WrittenText;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.value.Markup;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Trusted;
import io.github.smarty4j.value.Values;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Date;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Stores the values that the holes of one entry need, as plain data. Values are numbered in the order in which they
 * begin. A large one is written once: a later hole gives its number, and what has changed in it since.
 */
final class ValueWriter {
    private static final int DEEPEST = 32;
    private static final int MOST_VALUES = 200_000;

    private static final int LONGEST_KEY = 8 << 20;

    /** The bytes from which a value is large. */
    private static final int LARGE = 512;

    /** Which objects may be stored as the array of their properties, from none to all. Such an array has no methods. */
    enum Flattened {
        NONE,
        RECORDS,
        /** Records, each with the name of its class: for a key, in which different values must never look alike. */
        NAMED_RECORDS,
        ALL
    }

    /** A value cannot be stored; the message says why. */
    static final class Unstorable extends Exception {
        private static final long serialVersionUID = 1L;

        Unstorable(String reason) {
            super(reason, null, false, false);
        }
    }

    /** A large value that has been written, and for an array the elements that it had then. */
    private record Written(
            int number, Object value, @Nullable PhpArray elements, Flattened objects) {}

    private final Context context;
    private final long mostBytes;
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final DataOutputStream out = new DataOutputStream(bytes);
    private final IdentityHashMap<Object, Written> large = new IdentityHashMap<>();

    /** The last large value of each variable, which its next is likely to resemble. */
    private Map<String, Written> last = new HashMap<>();

    private int count;
    private int limit;

    ValueWriter(Context context, long mostBytes) {
        this.mostBytes = mostBytes;
        this.context = context;
    }

    /** Writes a value whole, so that equal values give equal bytes. */
    static byte[] key(Object value, Context context) throws Unstorable {
        ValueWriter writer = new ValueWriter(context, LONGEST_KEY);
        writer.write(value, Flattened.NAMED_RECORDS, null);
        return writer.take();
    }

    void write(SavedVariable variable, Flattened objects) throws Unstorable {
        String name = variable.scope() + variable.name();
        write(variable.name(), objects, null);
        write(variable.scope(), objects, null);
        Written written = write(variable.value(), objects, last.get(name));
        write(variable.loop(), Flattened.ALL, null);
        write(variable.lasting(), objects, null);
        if (written != null) {
            last.put(name, written);
        }
    }

    /** Removes the bytes written so far, and returns them. */
    byte[] take() {
        byte[] taken = bytes.toByteArray();
        bytes.reset();
        return taken;
    }

    /** Returns what forgets all that is written from now on, for when those bytes are dropped. */
    Runnable mark() {
        int marked = count;
        Map<String, Written> before = new HashMap<>(last);
        return () -> {
            large.values().removeIf(written -> written.number() >= marked);
            last = before;
            count = marked;
        };
    }

    private @Nullable Written write(@Nullable Object value, Flattened objects, @Nullable Written similar)
            throws Unstorable {
        limit = count + MOST_VALUES;
        try {
            return value(value, objects, similar, 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private @Nullable Written value(@Nullable Object given, Flattened objects, @Nullable Written similar, int depth)
            throws Unstorable, IOException {
        int number = count++;
        if (depth > DEEPEST || count > limit || bytes.size() > mostBytes) {
            throw new Unstorable("is too large or refers to itself");
        }
        Object value = plain(given, objects);
        if (value == null) {
            out.writeByte(StoredType.NULL);
            return null;
        }
        StoredType type = StoredType.of(value);
        PhpArray elements = type == null ? elements(value, objects) : null;
        Written base = large.getOrDefault(value, similar);
        // What was written under looser rules may hold objects that these refuse.
        if (base != null && base.objects().compareTo(objects) <= 0) {
            Written made = new Written(number, value, elements, objects);
            Written changed = elements == null ? longer(base, made) : changed(base, made, elements, depth);
            if (changed != null) {
                return changed;
            }
        }
        int start = bytes.size();
        if (type != null) {
            out.writeByte(StoredType.ALL.indexOf(type));
            EntryFormat.writeText(out, value instanceof Encoded encoded ? encoded.stored() : value.toString());
        } else if (elements != null) {
            out.writeByte(StoredType.ARRAY);
            out.writeInt(elements.size());
            for (int i = 0; i < elements.size(); i++) {
                value(elements.keyAt(i), objects, null, depth);
                value(elements.valueAt(i), objects, null, depth + 1);
            }
        }
        return bytes.size() - start < LARGE || objects == Flattened.NAMED_RECORDS
                ? null
                : keep(new Written(number, value, elements, objects));
    }

    /** Writes a text as an earlier one, or as what has been added to that. Returns null if it is neither. */
    private @Nullable Written longer(Written base, Written made) throws IOException {
        if (base.elements() == null && base.value().equals(made.value())) {
            return refer(StoredType.SAME, base, base);
        }
        if (!(base.value() instanceof String start && made.value() instanceof String text && text.startsWith(start))) {
            return null;
        }
        refer(StoredType.LONGER_STRING, base, made);
        EntryFormat.writeText(out, text.substring(start.length()));
        return made;
    }

    /** Writes an array as what has been set in an earlier one. Returns null if they have too little in common. */
    private @Nullable Written changed(Written base, Written made, PhpArray elements, int depth)
            throws Unstorable, IOException {
        PhpArray before = base.elements();
        if (before == null || before.size() > elements.size()) {
            return null;
        }
        List<Integer> changes = new ArrayList<>();
        for (int i = 0; i < elements.size(); i++) {
            if (i < before.size() && !before.isList() && !before.keyAt(i).equals(elements.keyAt(i))) {
                return null;
            }
            if (i >= before.size() || !isSame(before.valueAt(i), elements.valueAt(i))) {
                changes.add(i);
            }
        }
        if (before.isList() != elements.isList() || changes.size() > Math.max(1, elements.size() / 2)) {
            return null;
        }
        if (changes.isEmpty()) {
            return refer(StoredType.SAME, base, base);
        }
        refer(StoredType.CHANGED_ARRAY, base, made);
        out.writeInt(changes.size());
        for (int i : changes) {
            value(elements.keyAt(i), made.objects(), null, depth);
            value(elements.valueAt(i), made.objects(), large.get(before.get(elements.keyAt(i))), depth + 1);
        }
        return made;
    }

    @SuppressWarnings("ReferenceEquality") // An application's equals may overlook what a template can read.
    private static boolean isSame(@Nullable Object a, @Nullable Object b) {
        return a == b || ((a instanceof Number || a instanceof String) && a.equals(b));
    }

    private Written refer(byte how, Written base, Written result) throws IOException {
        out.writeByte(how);
        out.writeInt(base.number());
        // The newer version takes the older one's place, or all versions of what grows in a loop would be kept.
        large.remove(base.value());
        return keep(result);
    }

    private Written keep(Written written) {
        large.put(written.value(), written);
        return written;
    }

    @SuppressWarnings("JavaUtilDate")
    private static @Nullable Object plain(@Nullable Object given, Flattened objects) throws Unstorable {
        if (given instanceof Enum && objects == Flattened.NONE) {
            throw new Unstorable("holds an enum whose methods may be called");
        }
        Object seen = Adapters.current().apply(given);
        if (objects == Flattened.NONE && (seen != given || Elements.original(given) != given)) {
            throw new Unstorable("holds an object whose methods may be called");
        }
        Object value = seen instanceof Markup
                        || seen instanceof ClassList
                        || seen instanceof WrittenText
                        || seen instanceof Trusted
                        || seen instanceof Encoded
                ? seen
                : Values.plain(seen);
        if (value instanceof Date date && objects.compareTo(Flattened.RECORDS) > 0) {
            return Dates.isLocal(date) ? date.toString() : date.toInstant();
        }
        return value;
    }

    private PhpArray elements(Object value, Flattened objects) throws Unstorable {
        if (Containers.isReadOnce(value)) {
            throw new Unstorable("can be read only once");
        }
        String type = value.getClass().getName();
        boolean array = Values.isArray(value);
        boolean mere = (value instanceof Map
                        || value instanceof Collection
                        || value.getClass().isArray())
                && !(value instanceof byte[] || JsonTrees.isContainer(value));
        if (objects != Flattened.NAMED_RECORDS
                && !(array ? mere : JacksonView.of(value.getClass()).isPlain())) {
            throw new Unstorable(
                    "holds a " + value.getClass().getTypeName() + ", which a stored copy would not act like");
        }
        if (!array && objects != Flattened.ALL && (objects == Flattened.NONE || !(value instanceof Record))) {
            throw new Unstorable("holds a " + type
                    + (objects == Flattened.NAMED_RECORDS
                            ? ", whose properties may not tell it from another; pass its id or a record"
                            : "; store it with {make_nocache}, or assign it in the model"));
        }
        try {
            if (array) {
                return value instanceof PhpArray own ? own.copy() : Values.array(value);
            }
            PhpArray properties = new PhpArray();
            if (objects == Flattened.NAMED_RECORDS) {
                properties.put("\0class", type);
            }
            properties.putAll(context.properties(value));
            return properties;
        } catch (RuntimeException e) {
            // The page itself may never read what failed.
            throw new Unstorable("holds a " + type + " that cannot be read: " + e.getMessage());
        }
    }
}
