package io.github.smarty4j.internal.builtin.data;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.bind.plugin.Arity;
import io.github.smarty4j.internal.text.Bytes;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import org.jspecify.annotations.Nullable;

/** Lists of evenly spaced numbers or letters, by the rules of PHP 8.2. */
public final class Ranges {
    private Ranges() {}

    /** Both ends are included, and they alone decide the direction. */
    @SmartyModifier
    @Arity(min = 2)
    public static PhpArray range(Context context, @Nullable Object start, @Nullable Object end, @Nullable Number step) {
        Object first = Values.plain(start);
        Object last = Values.plain(end);
        boolean fractional = Types.isFloat(step) || Types.isFloat(first) || Types.isFloat(last);
        double stride = step == null ? 1 : Math.abs(step.doubleValue());
        if (first instanceof String from && last instanceof String to && !from.isEmpty() && !to.isEmpty()) {
            Number low = Values.numeric(from);
            Number high = Values.numeric(to);
            fractional |= low instanceof Double || high instanceof Double;
            if (!fractional && low == null && high == null) {
                return letters(context, Bytes.encode(from)[0] & 0xFF, Bytes.encode(to)[0] & 0xFF, (long) stride);
            }
        }
        return fractional
                ? floats(context, Values.decimal(first), Values.decimal(last), stride)
                : integers(context, Values.integer(first), Values.integer(last), (long) stride);
    }

    private static PhpArray letters(Context context, int from, int to, long step) {
        PhpArray codes = integers(context, from, to, from == to ? 1 : step);
        PhpArray letters = new PhpArray();
        for (int i = 0; i < codes.size(); i++) {
            letters.add(Bytes.decode(new byte[] {(byte) Values.integer(codes.valueAt(i))}, 0, 1));
        }
        return letters;
    }

    private static PhpArray integers(Context context, long from, long to, long step) {
        // The span is unsigned: it can be twice the largest integer.
        long span = from <= to ? to - from : from - to;
        if (step == 0 || (span != 0 && Long.compareUnsigned(span, step) < 0)) {
            throw badStep();
        }
        long steps = Long.divideUnsigned(span, step);
        PhpArray numbers = allocate(context, steps < 0 ? Double.POSITIVE_INFINITY : (double) steps);
        for (long i = 0; i <= steps; i++) {
            numbers.add(from <= to ? from + i * step : from - i * step);
        }
        return numbers;
    }

    private static PhpArray floats(Context context, double from, double to, double step) {
        double span = Math.abs(to - from);
        if (Double.isInfinite(from) || Double.isInfinite(to)) {
            throw new SmartyException("range needs finite ends");
        } else if (span == 0 || Double.isNaN(span)) {
            return PhpArray.of(from);
        } else if (step == 0 || Double.isNaN(step) || span < step) {
            throw badStep();
        }
        PhpArray numbers = allocate(context, span / step);
        long steps = Math.round(span / step);
        for (int i = 0; i <= steps; i++) {
            double number = from < to ? from + i * step : from - i * step;
            if (from < to ? number <= to : number >= to) {
                numbers.add(number);
            }
        }
        return numbers;
    }

    private static PhpArray allocate(Context context, double steps) {
        PhpArray numbers = ArrayArguments.result(context, (long) (steps + 1));
        if (steps >= Integer.MAX_VALUE / 2.0) {
            throw new SmartyException("range has more elements than an array can hold");
        }
        return numbers;
    }

    private static SmartyException badStep() {
        return new SmartyException("range needs a step that is not zero and does not exceed the range");
    }
}
