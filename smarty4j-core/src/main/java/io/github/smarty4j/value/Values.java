package io.github.smarty4j.value;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.php.Adapters;
import io.github.smarty4j.internal.php.BareFlag;
import io.github.smarty4j.internal.php.Containers;
import io.github.smarty4j.internal.php.ForbiddenTypes;
import io.github.smarty4j.internal.php.Libraries;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * PHP 8's conversions and comparisons, applied to Java values.
 *
 * <p>Any {@code CharSequence}, {@code Character} or enum constant is a string. Integral numbers are ints and other
 * numbers floats, with {@code BigInteger} and {@code BigDecimal} kept exact. Maps, arrays, iterables, iterators and
 * streams are arrays. An {@code Optional} is its content or null. An object with a {@link ValueAdapter} is
 * what that gives, during a render. Anything else is an object.
 */
public final class Values {

    private Values() {}

    /**
     * Reduces a value to null, a {@code Boolean}, {@code Long}, {@code Double}, {@code String}, {@code BigInteger} or
     * {@code BigDecimal}. Arrays and objects are returned as they are.
     */
    public static @Nullable Object plain(@Nullable Object value) {
        if (value == null || value instanceof String || value instanceof Long || value instanceof Double) {
            return value;
        }
        return value instanceof Integer number ? Long.valueOf(number.longValue()) : reduce(value);
    }

    private static @Nullable Object reduce(Object value) {
        if (value instanceof Boolean || value instanceof PhpArray || Containers.isCollectionOrMap(value)) {
            return value;
        } else if (value instanceof Number number) {
            return Numbers.plain(number);
        } else if (value instanceof Markup) {
            return value.toString();
        } else if (value instanceof Optional<?> optional) {
            return plain(optional.orElse(null));
        } else if (value instanceof OptionalInt optional) {
            return optional.isPresent() ? Long.valueOf(optional.getAsInt()) : null;
        } else if (value instanceof OptionalLong optional) {
            return optional.isPresent() ? Long.valueOf(optional.getAsLong()) : null;
        } else if (value instanceof OptionalDouble optional) {
            return optional.isPresent() ? Double.valueOf(optional.getAsDouble()) : null;
        } else if (value instanceof AtomicBoolean flag) {
            return flag.get();
        } else if (value instanceof BareFlag) {
            return null;
        }
        Object seen = Adapters.current().reduce(value);
        return seen == value ? value : plain(seen);
    }

    /** What a template prints: nothing for null and false, {@code 1} for true and {@code Array} for an array. */
    public static String string(@Nullable Object value) {
        return value instanceof String text ? text : print(plain(value));
    }

    private static String print(@Nullable Object plain) {
        if (plain == null) {
            return "";
        } else if (plain instanceof String || plain instanceof Long) {
            return plain.toString();
        } else if (plain instanceof Double number) {
            return Floats.print(number, Floats.PRINTED_DIGITS);
        } else if (plain instanceof Boolean flag) {
            return flag ? "1" : "";
        } else if (plain instanceof BigDecimal number) {
            return Numbers.print(number);
        }
        ForbiddenTypes.check(plain.getClass());
        return Containers.includes(plain)
                ? Objects.requireNonNullElse(Containers.text(plain), "Array")
                : Objects.requireNonNullElse(plain.toString(), "");
    }

    /**
     * Prints a float in PHP's notation with at most the given number of significant digits. Templates print 14. Zero
     * asks for the fewest digits that read back as the same float.
     */
    public static String string(double value, int digits) {
        return Floats.print(value, digits);
    }

    /**
     * Whether {@code {if}} takes the value: all but null, false, zero, {@code ""}, {@code "0"} and empty arrays. No
     * element of an iterator is used up, and a stream is always true.
     */
    public static boolean truth(@Nullable Object value) {
        if (value instanceof Boolean flag) {
            return flag;
        }
        return value != null && (value instanceof String text ? truth(text) : otherTruth(value));
    }

    private static boolean truth(String text) {
        return text.length() > 1 || (text.length() == 1 && text.charAt(0) != '0');
    }

    private static boolean otherTruth(Object value) {
        if (value instanceof Integer number) {
            return number != 0;
        } else if (value instanceof Long number) {
            return number != 0;
        }
        List<?> list = Containers.arrayBacked(value);
        if (list != null) {
            return !list.isEmpty();
        }
        Object plain = reduce(value);
        if (plain == null || plain instanceof String || plain instanceof Boolean) {
            return truth(plain);
        } else if (plain instanceof BigDecimal number) {
            return number.signum() != 0;
        }
        return plain instanceof Number number ? number.doubleValue() != 0 : !Containers.isEmpty(plain);
    }

    /** The {@code (int)} cast, which never fails: text gives its leading number, or 0. */
    public static long integer(@Nullable Object value) {
        if (value instanceof Long number) {
            return number;
        }
        return value instanceof Integer number ? number : otherInteger(plain(value));
    }

    private static long otherInteger(@Nullable Object plain) {
        if (plain instanceof Double number) {
            return Numbers.wrap(number);
        } else if (plain instanceof Number number) {
            return number.longValue();
        } else if (plain instanceof String text) {
            // Unlike a float, text that is out of range is clamped, unless it is too large even for a float.
            Number leading = Numbers.parse(text, false);
            return leading == null || Double.isInfinite(leading.doubleValue()) ? 0 : leading.longValue();
        }
        return truth(plain) ? 1 : 0;
    }

    /** The {@code (float)} cast, which never fails: text gives its leading number, or 0. */
    public static double decimal(@Nullable Object value) {
        return value instanceof Double number ? number : otherDecimal(plain(value));
    }

    private static double otherDecimal(@Nullable Object plain) {
        if (plain instanceof Number number) {
            return number.doubleValue();
        } else if (plain instanceof String text) {
            return Numbers.leadingDecimal(text);
        }
        return truth(plain) ? 1 : 0;
    }

    /**
     * The value as an operand of arithmetic: a {@code Long}, {@code Double}, {@code BigInteger} or {@code BigDecimal}.
     *
     * @throws SmartyException for an array, an object, or text that does not start with a number
     */
    public static Number number(@Nullable Object value) {
        if (value instanceof Integer number) {
            return Long.valueOf(number.longValue());
        }
        return value instanceof Long || value instanceof Double ? (Number) value : otherNumber(plain(value));
    }

    private static Number otherNumber(@Nullable Object plain) {
        if (plain instanceof Number number) {
            return number;
        } else if (plain == null || plain instanceof Boolean) {
            return truth(plain) ? 1L : 0L;
        } else if (plain instanceof String text) {
            Number leading = Numbers.parse(text, false);
            if (leading != null) {
                return leading;
            }
            String shown = text.length() > 40 ? text.substring(0, 40) + "…" : text;
            throw new SmartyException("cannot use the text '" + shown + "' as a number");
        }
        throw new SmartyException("cannot use a value of type " + typeName(plain) + " as a number");
    }

    /** The number, if the value is one or is text that holds nothing else but white space; otherwise null. */
    public static @Nullable Number numeric(@Nullable Object value) {
        Object plain = plain(value);
        if (plain instanceof Number number) {
            return number;
        }
        return plain instanceof String text ? Numbers.parse(text, true) : null;
    }

    /** Whether templates see the value as an array. */
    public static boolean isArray(@Nullable Object value) {
        if (value != null && Containers.isCollectionOrMap(value)) {
            return true;
        }
        Object plain = plain(value);
        return plain != null && !(plain instanceof String) && !(plain instanceof Number) && Containers.includes(plain);
    }

    /**
     * The {@code (array)} cast: null is empty, and any other value that is not an array is a list of one. A {@link
     * PhpArray} is returned as it is, other arrays are copied shallowly, and an iterator or stream is used up.
     */
    public static PhpArray array(@Nullable Object value) {
        if (value instanceof PhpArray array) {
            return array;
        }
        Object plain = plain(value);
        if (plain == null) {
            return new PhpArray();
        }
        return Containers.includes(plain) ? Containers.toArray(plain) : PhpArray.of(value);
    }

    /** The size of an array, 0 for null and 1 for anything else. An iterator or stream is used up. */
    public static long count(@Nullable Object value) {
        List<?> list = Containers.arrayBacked(value);
        return list != null ? list.size() : Containers.count(plain(value));
    }

    /**
     * Orders two values as {@code <=>} does, giving -1, 0 or 1. Values that have no order, such as NaN, give 1 either
     * way round. A date is compared as a moment, in the zone of the render that is running or else the JVM's.
     *
     * @throws SmartyException if arrays contain themselves or are nested too deeply
     */
    public static int compare(@Nullable Object a, @Nullable Object b) {
        if (a instanceof Long x && b instanceof Long y) {
            return Long.compare(x, y);
        }
        if ((a instanceof Integer || a instanceof Long) && (b instanceof Integer || b instanceof Long)) {
            return Long.compare(integer(a), integer(b));
        }
        return new Comparison().order(plain(a), plain(b));
    }

    /** The {@code ==} operator. */
    public static boolean looseEquals(@Nullable Object a, @Nullable Object b) {
        if (a instanceof String x && b instanceof String y) {
            return x.equals(y) || (Numbers.mayStart(x) && Numbers.mayStart(y) && compare(x, y) == 0);
        }
        return compare(a, b) == 0;
    }

    /** The {@code ===} operator. Objects are compared by {@code equals}. */
    public static boolean identical(@Nullable Object a, @Nullable Object b) {
        if (a instanceof String x && b instanceof String y) {
            return x.equals(y);
        }
        return new Comparison().same(plain(a), plain(b));
    }

    /**
     * The value as an array key, a {@code Long} or a {@code String}: {@code "1"}, {@code 1.5} and true are 1, null is
     * {@code ""}, and a {@code BigDecimal} or an object is what it prints.
     *
     * @throws SmartyException for an array
     */
    public static Object key(@Nullable Object value) {
        if (value instanceof String text) {
            return text.isEmpty() || text.charAt(0) > '9' ? text : Numbers.key(text);
        }
        return value instanceof Long ? value : otherKey(plain(value));
    }

    private static Object otherKey(@Nullable Object plain) {
        if (plain instanceof BigInteger number && number.bitLength() >= Long.SIZE) {
            return number.toString();
        } else if ((plain instanceof Number && !(plain instanceof BigDecimal)) || plain instanceof Boolean) {
            return integer(plain);
        } else if (isArray(plain)) {
            throw new SmartyException("cannot use an array as a key");
        }
        return key(print(plain));
    }

    /** One of {@code null bool int float string array}, or else the simple name of an object's class. */
    public static String typeName(@Nullable Object value) {
        Object plain = plain(value);
        if (plain == null) {
            return "null";
        } else if (plain instanceof Boolean) {
            return "bool";
        } else if (plain instanceof Number number) {
            return Numbers.isIntegral(number) ? "int" : "float";
        } else if (plain instanceof String) {
            return "string";
        } else if (Containers.includes(plain)) {
            return "array";
        }
        String name = Libraries.unproxied(plain.getClass()).getSimpleName();
        return name.isEmpty() ? "object" : name;
    }
}
