package io.github.smarty4j.internal.feature.cache;

import io.github.smarty4j.internal.text.Bytes;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.value.Markup;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/** Stores the values that holes need as plain data. No class is named or loaded by what is stored. */
final class SavedValues {
    private static final int DEEPEST = 32;
    private static final int MOST_VALUES = 100_000;

    /** Which objects may be stored as the array of their properties. Such an array has no methods. */
    enum Flattened {
        NONE,
        RECORDS,
        /** Records, each with the name of its class: for a key, in which different values must never look alike. */
        NAMED_RECORDS,
        ALL
    }

    /** The types that are stored, each as its text. Add only at the end. */
    private enum Type {
        STRING(String.class, text -> text),
        LONG(Long.class, Long::valueOf),
        DOUBLE(Double.class, Double::valueOf),
        BOOLEAN(Boolean.class, Boolean::valueOf),
        MARKUP(Markup.class, Markup::of),
        DECIMAL(BigDecimal.class, BigDecimal::new),
        INTEGER(BigInteger.class, BigInteger::new),
        INSTANT(Instant.class, Instant::parse),
        DATE(LocalDate.class, LocalDate::parse),
        DATE_TIME(LocalDateTime.class, LocalDateTime::parse),
        OFFSET(OffsetDateTime.class, OffsetDateTime::parse),
        ZONED(ZonedDateTime.class, ZonedDateTime::parse),
        ID(UUID.class, UUID::fromString);

        static final List<Type> ALL = List.of(values());

        final Class<?> type;

        @SuppressWarnings("ImmutableEnumChecker") // Each is a stateless method reference.
        final Function<String, Object> parser;

        Type(Class<?> type, Function<String, Object> parser) {
            this.type = type;
            this.parser = parser;
        }

        static @Nullable Type of(Object value) {
            return ALL.stream()
                    .filter(one -> one.type == value.getClass())
                    .findFirst()
                    .orElse(null);
        }
    }

    private static final byte NULL = -1;
    private static final byte ARRAY = -2;

    /** A value cannot be stored; the message says why. */
    static final class Unstorable extends Exception {
        private static final long serialVersionUID = 1L;

        Unstorable(String reason) {
            super(reason, null, false, false);
        }
    }

    private final Flattened objects;
    private final Context context;
    private int count;

    private SavedValues(Flattened objects, Context context) {
        this.objects = objects;
        this.context = context;
    }

    /** Copies a value as data that {@link #encode} takes. */
    static @Nullable Object plain(@Nullable Object value, Flattened objects, Context context) throws Unstorable {
        return new SavedValues(objects, context).copy(value, 0);
    }

    private @Nullable Object copy(@Nullable Object given, int depth) throws Unstorable {
        if (depth > DEEPEST || ++count > MOST_VALUES) {
            throw new Unstorable("is too large or refers to itself");
        }
        if (given instanceof Enum && objects == Flattened.NONE) {
            throw new Unstorable("holds an enum whose methods may be called");
        }
        Object value = given instanceof Markup ? given : Values.plain(given);
        if (value == null || Type.of(value) != null) {
            return value;
        }
        if (value instanceof Iterator || value instanceof BaseStream || value instanceof Enumeration) {
            throw new Unstorable("can be read only once");
        }
        boolean flatten = !Values.isArray(value);
        if (flatten && (objects == Flattened.NONE || (objects == Flattened.RECORDS && !(value instanceof Record)))) {
            throw new Unstorable("holds a " + value.getClass().getName()
                    + "; store it with {make_nocache}, or assign it in the model");
        }
        if (value instanceof Date date) {
            return instant(date);
        }
        PhpArray copy = new PhpArray();
        if (flatten && objects == Flattened.NAMED_RECORDS) {
            if (!(value instanceof Record)) {
                throw new Unstorable("holds a " + value.getClass().getName()
                        + ", whose properties may not tell it from another; pass its id or a record");
            }
            copy.put("\0class", value.getClass().getName());
        }
        for (Map.Entry<Object, @Nullable Object> element :
                Values.array(flatten ? context.properties(value) : value).entrySet()) {
            copy.put(element.getKey(), copy(element.getValue(), depth + 1));
        }
        return copy;
    }

    @SuppressWarnings("JavaUtilDate") // The subclasses in java.sql refuse toInstant.
    private static Instant instant(Date date) {
        return Instant.ofEpochMilli(date.getTime());
    }

    static byte[] encode(PhpArray values) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            write(new DataOutputStream(bytes), values);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void write(DataOutputStream out, @Nullable Object value) throws IOException {
        if (value == null) {
            out.writeByte(NULL);
        } else if (value instanceof PhpArray array) {
            out.writeByte(ARRAY);
            out.writeInt(array.size());
            for (int i = 0; i < array.size(); i++) {
                write(out, array.keyAt(i));
                write(out, array.valueAt(i));
            }
        } else {
            out.writeByte(Type.ALL.indexOf(Type.of(value)));
            writeText(out, value.toString());
        }
    }

    /** Each replay gets its own copy, which its plugins may change. */
    static PhpArray decode(byte[] bytes) {
        return Values.array(read(ByteBuffer.wrap(bytes)));
    }

    private static @Nullable Object read(ByteBuffer in) {
        byte type = in.get();
        if (type != ARRAY) {
            return type == NULL ? null : Type.ALL.get(type).parser.apply(readText(in));
        }
        PhpArray array = new PhpArray();
        for (int left = in.getInt(); left > 0; left--) {
            array.put(read(in), read(in));
        }
        return array;
    }

    static void writeText(DataOutputStream out, String text) throws IOException {
        writeBytes(out, Bytes.encode(text));
    }

    static void writeBytes(DataOutputStream out, byte[] bytes) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    static String readText(ByteBuffer in) {
        byte[] bytes = readBytes(in);
        return Bytes.decode(bytes, 0, bytes.length);
    }

    static byte[] readBytes(ByteBuffer in) {
        byte[] bytes = new byte[Objects.checkIndex(in.getInt(), in.remaining() + 1)];
        in.get(bytes);
        return bytes;
    }
}
