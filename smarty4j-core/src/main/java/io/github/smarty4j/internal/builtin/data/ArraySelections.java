package io.github.smarty4j.internal.builtin.data;

import io.github.smarty4j.internal.runtime.BuiltInContext;
import io.github.smarty4j.internal.runtime.Host;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Arrays made of some of another's elements, under their old keys. */
public final class ArraySelections {
    private static final int USE_BOTH = 1;
    private static final int USE_KEY = 2;
    private static final int SORT_REGULAR = 0;
    private static final int SORT_NUMERIC = 1;

    private ArraySelections() {}

    /** Keeps what is true, or what the modifier named by {@code callback} makes true. */
    @SmartyModifier("array_filter")
    public static PhpArray arrayFilter(
            Context context, @Nullable Object array, @Nullable String callback, @Default("0") long mode) {
        PhpArray elements = ArrayArguments.array(context, array, "array_filter");
        if (callback != null) {
            permit(context, callback);
        }
        PhpArray kept = ArrayArguments.result(context, elements.size());
        for (int i = 0; i < elements.size(); i++) {
            Object key = elements.keyAt(i);
            Object value = elements.valueAt(i);
            if (Values.truth(callback == null ? value : judge(context, callback, mode, key, value))) {
                kept.put(key, value);
            }
        }
        return kept;
    }

    /** The compiler cannot check a name that arrives as a value. */
    private static void permit(Context context, String modifier) {
        Host host = BuiltInContext.of(context).currentRender().host;
        host.access()
                .permissions()
                .checkModifier(modifier, host.registrations().builtInModifier(modifier) != null, true);
    }

    private static @Nullable Object judge(
            Context context, String modifier, long mode, Object key, @Nullable Object value) {
        return mode == USE_BOTH
                ? context.modify(modifier, value, key)
                : context.modify(modifier, mode == USE_KEY ? key : value);
    }

    /** Keeps the first of the elements that print alike, or that are equal in the way that the flags name. */
    @SmartyModifier("array_unique")
    public static PhpArray arrayUnique(Context context, @Nullable Object array, @Default("2") long flags) {
        PhpArray elements = ArrayArguments.array(context, array, "array_unique");
        PhpArray kept = ArrayArguments.result(context, elements.size());
        Set<Object> seen = new HashSet<>();
        for (int i = 0; i < elements.size(); i++) {
            Object value = elements.valueAt(i);
            boolean fresh;
            if (flags == SORT_REGULAR) {
                // Loose equality is not transitive, so no hash can stand in for it.
                context.work(kept.size());
                fresh = ArrayQueries.find(context, kept, value, false) < 0;
            } else {
                // Adding zero makes one value of 0 and -0.
                context.work(1);
                fresh = flags == SORT_NUMERIC ? seen.add(Values.decimal(value) + 0.0) : seen.add(text(context, value));
            }
            if (fresh) {
                kept.put(elements.keyAt(i), value);
            }
        }
        return kept;
    }

    /** Keeps the elements that print like none in the other arrays. */
    @SmartyModifier("array_diff")
    public static PhpArray arrayDiff(Context context, @Nullable Object array, @Nullable Object... arrays) {
        return sift(context, "array_diff", array, arrays, false);
    }

    /** Keeps the elements that print like one in each of the other arrays. */
    @SmartyModifier("array_intersect")
    public static PhpArray arrayIntersect(Context context, @Nullable Object array, @Nullable Object... arrays) {
        return sift(context, "array_intersect", array, arrays, true);
    }

    private static PhpArray sift(
            Context context, String function, @Nullable Object array, @Nullable Object[] others, boolean keepShared) {
        PhpArray kept = ArrayArguments.array(context, array, function);
        for (Object other : others) {
            PhpArray sieve = ArrayArguments.array(context, other, function);
            Set<String> texts = new HashSet<>();
            for (int i = 0; i < sieve.size(); i++) {
                texts.add(text(context, sieve.valueAt(i)));
            }
            PhpArray candidates = kept;
            kept = ArrayArguments.result(context, candidates.size());
            for (int i = 0; i < candidates.size(); i++) {
                if (texts.contains(text(context, candidates.valueAt(i))) == keepShared) {
                    kept.put(candidates.keyAt(i), candidates.valueAt(i));
                }
            }
        }
        return kept;
    }

    private static String text(Context context, @Nullable Object value) {
        String text = Values.string(value);
        ArrayArguments.weigh(context, text);
        return text;
    }
}
