package io.github.smarty4j.internal.builtin.tag;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.bind.policy.Permissions;
import io.github.smarty4j.internal.builtin.data.Maths;
import io.github.smarty4j.internal.runtime.BuiltInContext;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.value.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** The functions that an equation may call. */
enum MathFunction {
    ABS(1, 1),
    CEIL(1, 1),
    FLOOR(1, 1),
    ROUND(1, 3),
    MAX(2, Integer.MAX_VALUE),
    MIN(2, Integer.MAX_VALUE),
    POW(2, 2),
    SQRT(1, 1),
    EXP(1, 1),
    LOG(1, 2),
    LOG10(1, 1),
    PI(0, 0),
    DEG2RAD(1, 1),
    RAD2DEG(1, 1),
    SIN(1, 1),
    COS(1, 1),
    TAN(1, 1),
    ASIN(1, 1),
    ACOS(1, 1),
    ATAN(1, 1),
    SINH(1, 1),
    COSH(1, 1),
    TANH(1, 1),
    ASINH(1, 1),
    ACOSH(1, 1),
    ATANH(1, 1),
    RAND(0, 2),
    SRAND(0, 2);

    private static final Map<String, MathFunction> BY_NAME = new LinkedHashMap<>();

    static {
        for (MathFunction function : values()) {
            BY_NAME.put(function.written, function);
        }
    }

    private final String written = name().toLowerCase(Locale.ROOT);
    private final int fewest;
    private final int most;

    MathFunction(int fewest, int most) {
        this.fewest = fewest;
        this.most = most;
    }

    static @Nullable MathFunction named(String name) {
        return BY_NAME.get(name);
    }

    static Set<String> names() {
        return BY_NAME.keySet();
    }

    @Nullable
    Object apply(List<@Nullable Object> arguments, Context context) {
        int count = arguments.size();
        if (count < fewest || count > most || (this == RAND && count == 1)) {
            throw new SmartyException(
                    written + "() in {math} cannot take " + count + (count == 1 ? " argument" : " arguments"));
        }
        Permissions.of(BuiltInContext.of(context).settings().policy()).checkModifier(written, true, true);
        Object first = count > 0 ? arguments.get(0) : null;
        Object second = count > 1 ? arguments.get(1) : null;
        double x = Values.decimal(first);
        return switch (this) {
            case ABS -> Maths.abs(Values.number(first));
            case CEIL -> Maths.ceil(Values.number(first));
            case FLOOR -> Maths.floor(Values.number(first));
            case ROUND -> Maths.round(first, second, count > 2 ? arguments.get(2) : null);
            case MAX -> Maths.max(context, first, arguments.subList(1, count).toArray());
            case MIN -> Maths.min(context, first, arguments.subList(1, count).toArray());
            case POW -> Maths.pow(first, second);
            case DEG2RAD -> x / 180 * Math.PI;
            case RAD2DEG -> x / Math.PI * 180;
            case SQRT -> Math.sqrt(x);
            case EXP -> Math.exp(x);
            case LOG -> count == 1 ? Math.log(x) : log(x, Values.decimal(second));
            case LOG10 -> Math.log10(x);
            case PI -> Math.PI;
            case SIN -> Math.sin(x);
            case COS -> Math.cos(x);
            case TAN -> Math.tan(x);
            case ASIN -> Math.asin(x);
            case ACOS -> Math.acos(x);
            case ATAN -> Math.atan(x);
            case SINH -> Math.sinh(x);
            case COSH -> Math.cosh(x);
            case TANH -> Math.tanh(x);
            case ASINH -> Math.copySign(Math.log1p(Math.abs(x) + x * (x / (1 + Math.hypot(1, x)))), x);
            case ACOSH -> Math.log(x + Math.sqrt(x - 1) * Math.sqrt(x + 1));
            case ATANH -> (Math.log1p(x) - Math.log1p(-x)) / 2;
            case RAND ->
                count == 0
                        ? random(0, Integer.MAX_VALUE, context)
                        : random(Values.integer(first), Values.integer(second), context);
            case SRAND -> {
                context.state(Dice.class, Dice::new).seeded = count == 0 ? null : new Random((long) x);
                yield null;
            }
        };
    }

    private static double log(double x, double base) {
        if (base <= 0) {
            throw new SmartyException("the base of log() in {math} must be greater than 0");
        }
        if (base == 2 && x == Math.scalb(1.0, Math.getExponent(x))) {
            return Math.getExponent(x);
        }
        return base == 10 ? Math.log10(x) : base == 1 ? Double.NaN : Math.log(x) / Math.log(base);
    }

    private static long random(long a, long b, Context context) {
        Random seeded = context.state(Dice.class, Dice::new).seeded;
        Random random = seeded != null ? seeded : ThreadLocalRandom.current();
        long least = Math.min(a, b);
        long greatest = Math.max(a, b);
        if (greatest < Long.MAX_VALUE) {
            return random.nextLong(least, greatest + 1);
        }
        return least > Long.MIN_VALUE ? random.nextLong(least - 1, greatest) + 1 : random.nextLong();
    }

    /** A seed holds for one render, so that a template cannot steer another's numbers. */
    private static final class Dice {
        @Nullable
        Random seeded;
    }
}
