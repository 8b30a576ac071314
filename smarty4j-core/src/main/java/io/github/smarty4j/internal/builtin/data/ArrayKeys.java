package io.github.smarty4j.internal.builtin.data;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.bind.plugin.Arity;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import org.jspecify.annotations.Nullable;

/** Arrays made or chosen by their keys. */
public final class ArrayKeys {
    private ArrayKeys() {}

    @SmartyModifier("array_is_list")
    public static boolean arrayIsList(Context context, @Nullable Object array) {
        PhpArray elements = ArrayArguments.array(context, array, "array_is_list");
        for (int i = 0; i < elements.size(); i++) {
            if (!(elements.keyAt(i) instanceof Long key) || key != i) {
                return false;
            }
        }
        return true;
    }

    @SmartyModifier("array_chunk")
    public static PhpArray arrayChunk(
            Context context, @Nullable Object array, long length, @Default("false") boolean preserveKeys) {
        if (length < 1) {
            throw new SmartyException("array_chunk cannot make chunks of length " + length);
        }
        PhpArray elements = ArrayArguments.array(context, array, "array_chunk");
        PhpArray chunks = ArrayArguments.result(context, elements.size() + 4 * (elements.size() / length));
        PhpArray chunk = new PhpArray();
        for (int i = 0; i < elements.size(); i++) {
            chunk.put(preserveKeys ? elements.keyAt(i) : Long.valueOf(chunk.size()), elements.valueAt(i));
            if (chunk.size() == length || i == elements.size() - 1) {
                chunks.add(chunk);
                chunk = new PhpArray();
            }
        }
        return chunks;
    }

    @SmartyModifier("array_combine")
    @Arity(min = 2)
    public static PhpArray arrayCombine(Context context, @Nullable Object keys, @Nullable Object values) {
        PhpArray names = ArrayArguments.array(context, keys, "array_combine");
        PhpArray elements = ArrayArguments.array(context, values, "array_combine");
        if (names.size() != elements.size()) {
            throw new SmartyException("array_combine has " + names.size() + " keys for " + elements.size() + " values");
        }
        PhpArray result = ArrayArguments.result(context, names.size());
        for (int i = 0; i < names.size(); i++) {
            String key = Values.string(names.valueAt(i));
            ArrayArguments.weigh(context, key);
            result.put(key, elements.valueAt(i));
        }
        return result;
    }

    @SmartyModifier("array_fill")
    @Arity(min = 3)
    public static PhpArray arrayFill(Context context, long startIndex, long count, @Nullable Object value) {
        if (count < 0 || count > Integer.MAX_VALUE / 2 || (count > 0 && startIndex + (count - 1) < startIndex)) {
            throw new SmartyException("array_fill cannot make " + count + " elements from the key " + startIndex);
        }
        context.work(count);
        PhpArray result = ArrayArguments.result(context, count);
        for (long i = 0; i < count; i++) {
            result.put(startIndex + i, value);
        }
        return result;
    }

    @SmartyModifier("array_diff_key")
    public static PhpArray arrayDiffKey(Context context, @Nullable Object array, @Nullable Object... arrays) {
        return select(context, "array_diff_key", array, arrays, false);
    }

    @SmartyModifier("array_intersect_key")
    public static PhpArray arrayIntersectKey(Context context, @Nullable Object array, @Nullable Object... arrays) {
        return select(context, "array_intersect_key", array, arrays, true);
    }

    private static PhpArray select(
            Context context, String function, @Nullable Object array, @Nullable Object[] others, boolean shared) {
        PhpArray kept = ArrayArguments.array(context, array, function);
        for (Object other : others) {
            PhpArray keys = ArrayArguments.array(context, other, function);
            PhpArray next = ArrayArguments.result(context, kept.size());
            for (int i = 0; i < kept.size(); i++) {
                ArrayArguments.weigh(context, kept.keyAt(i));
                if (keys.containsKey(kept.keyAt(i)) == shared) {
                    next.put(kept.keyAt(i), kept.valueAt(i));
                }
            }
            kept = next;
        }
        return kept;
    }
}
