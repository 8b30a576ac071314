package io.github.smarty4j.internal.feature.cache;

import io.github.smarty4j.internal.php.Elements;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads what a {@link ValueWriter} wrote, hole by hole. Each replay has its own values, which its plugins may change. No
 * class is named or loaded by what is stored.
 */
final class ValueReader {
    private final List<@Nullable Object> numbered = new ArrayList<>();

    /** A string that is the start of a longer one, so that all versions of one that grows share their text. */
    private record Prefix(StringBuilder text, int length) {}

    List<SavedVariable> read(byte[] saved) {
        List<SavedVariable> variables = new ArrayList<>();
        ByteBuffer in = ByteBuffer.wrap(saved);
        while (in.hasRemaining()) {
            Object first = value(in);
            if (first instanceof PhpArray ofVersion1) {
                for (Object stored : ofVersion1.values()) {
                    variables.add(variable(Values.array(stored)));
                }
            } else {
                variables.add(variable(PhpArray.of(first, value(in), value(in), value(in), value(in))));
            }
        }
        return variables;
    }

    private static SavedVariable variable(PhpArray fields) {
        return new SavedVariable(
                Values.string(fields.get(0L)),
                (int) Values.integer(fields.get(1L)),
                fields.get(2L),
                (PhpArray) fields.get(3L),
                Values.truth(fields.get(4L)));
    }

    private @Nullable Object value(ByteBuffer in) {
        int number = numbered.size();
        numbered.add(null);
        byte type = in.get();
        Object value = switch (type) {
            case StoredType.NULL -> null;
            case StoredType.ARRAY -> array(in);
            case StoredType.SAME -> numbered.get(in.getInt());
            case StoredType.CHANGED_ARRAY -> changed(numbered.get(in.getInt()), in);
            case StoredType.LONGER_STRING -> longer(numbered.get(in.getInt()), EntryFormat.readText(in));
            default -> StoredType.ALL.get(type).parser.apply(EntryFormat.readText(in));
        };
        numbered.set(number, value);
        return value instanceof Prefix prefix ? prefix.text().substring(0, prefix.length()) : value;
    }

    private PhpArray array(ByteBuffer in) {
        PhpArray array = new PhpArray();
        for (int left = in.getInt(); left > 0; left--) {
            array.put(value(in), value(in));
        }
        return array;
    }

    private @Nullable Object changed(@Nullable Object base, ByteBuffer in) {
        Object array = base;
        for (int left = in.getInt(); left > 0; left--) {
            array = Elements.with(array, value(in), value(in), this);
        }
        return array;
    }

    private static Prefix longer(@Nullable Object base, String more) {
        StringBuilder text;
        if (base instanceof Prefix start) {
            text = start.length() == start.text().length()
                    ? start.text()
                    : new StringBuilder().append(start.text(), 0, start.length());
        } else {
            text = new StringBuilder(Values.string(base));
        }
        return new Prefix(text.append(more), text.length());
    }
}
