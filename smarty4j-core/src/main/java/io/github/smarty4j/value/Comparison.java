package io.github.smarty4j.value;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.php.Containers;
import io.github.smarty4j.internal.php.Dates;
import io.github.smarty4j.internal.php.Libraries;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** One comparison of two plain values, which counts its way through nested arrays so that it always ends. */
final class Comparison {
    private static final int UNORDERED = 1;
    private static final int MAX_DEPTH = 256;
    /** Arrays that share their parts can have exponentially many elements. */
    private static final int MAX_NESTED_ELEMENTS = 5_000_000;

    /** An array can hold one long string many times. */
    private static final int MAX_CHARACTERS = 100_000_000;

    private int depth;
    private long characters;
    private long nestedElements;

    int order(@Nullable Object a, @Nullable Object b) {
        if (a instanceof Number x && b instanceof Number y) {
            return Numbers.compare(x, y);
        } else if (a instanceof String x && b instanceof String y) {
            return strings(x, y);
        } else if (a == null && b instanceof String text) {
            return text.isEmpty() ? 0 : -1;
        } else if (b == null && a instanceof String text) {
            return text.isEmpty() ? 0 : 1;
        } else if (a == null || b == null || a instanceof Boolean || b instanceof Boolean) {
            return Boolean.compare(Values.truth(a), Values.truth(b));
        } else if (a instanceof Number x && b instanceof String text) {
            Number y = Numbers.parse(text, true);
            return isNaN(x) ? UNORDERED : y == null ? bytes(Values.string(x), text) : Numbers.compare(x, y);
        } else if (a instanceof String && b instanceof Number y) {
            return isNaN(y) ? UNORDERED : -order(b, a);
        }
        boolean left = Containers.includes(a);
        boolean right = Containers.includes(b);
        if (left && right) {
            return a == b ? 0 : arrays(Containers.toArray(a), Containers.toArray(b));
        }
        if (left != right && (left ? b : a) instanceof String && Containers.text(left ? a : b) != null) {
            return strings(Values.string(a), Values.string(b));
        }
        return left || right ? Boolean.compare(left, right) : objects(a, b);
    }

    boolean same(@Nullable Object a, @Nullable Object b) {
        if (a instanceof Number x && b instanceof Number y) {
            return Numbers.isIntegral(x) == Numbers.isIntegral(y) && Numbers.compare(x, y) == 0;
        } else if (a == b || a == null || b == null) {
            return a == b;
        } else if (a instanceof String || a instanceof Boolean || !Containers.includes(a)) {
            return a.equals(b);
        }
        return Containers.includes(b) && sameArrays(Containers.toArray(a), Containers.toArray(b));
    }

    private int arrays(PhpArray a, PhpArray b) {
        enter(a);
        int order = Integer.compare(a.size(), b.size());
        for (int i = 0; order == 0 && i < a.size(); i++) {
            Object key = a.keyAt(i);
            weigh(key);
            order = b.containsKey(key) ? order(element(a.valueAt(i)), element(b.get(key))) : UNORDERED;
        }
        depth--;
        return order;
    }

    private boolean sameArrays(PhpArray a, PhpArray b) {
        enter(a);
        boolean same = a.size() == b.size();
        for (int i = 0; same && i < a.size(); i++) {
            weigh(a.keyAt(i));
            same = a.keyAt(i).equals(b.keyAt(i)) && same(element(a.valueAt(i)), element(b.valueAt(i)));
        }
        depth--;
        return same;
    }

    private @Nullable Object element(@Nullable Object value) {
        Object plain = Values.plain(value);
        weigh(plain);
        return plain;
    }

    private void weigh(@Nullable Object value) {
        if (value instanceof String text && (characters += text.length()) > MAX_CHARACTERS) {
            throw new SmartyException("cannot compare arrays that hold more than " + MAX_CHARACTERS + " characters");
        }
    }

    private void enter(PhpArray array) {
        if (depth > 0) {
            nestedElements += array.size();
        }
        if (++depth > MAX_DEPTH) {
            throw new SmartyException(
                    "cannot compare arrays that contain themselves or are nested more than " + MAX_DEPTH + " deep");
        } else if (nestedElements > MAX_NESTED_ELEMENTS) {
            throw new SmartyException("cannot compare arrays of more than " + MAX_NESTED_ELEMENTS + " nested elements");
        }
    }

    @SuppressWarnings("unchecked") // A class that is Comparable is so to its own instances.
    private static int objects(Object a, Object b) {
        // The natural order of dates with zones tells equal moments apart.
        boolean natural = a.getClass() == b.getClass() && (a instanceof LocalDate || a instanceof Instant);
        Integer ofDates = natural ? null : Dates.compare(a, b);
        if (ofDates != null) {
            return ofDates;
        } else if (a instanceof String || b instanceof String) {
            return strings(Values.string(a), Values.string(b));
        } else if (a instanceof Number || b instanceof Number) {
            // PHP counts an object as 1.
            return Numbers.compare(a instanceof Number x ? x : 1L, b instanceof Number y ? y : 1L);
        } else if (a instanceof Comparable && Libraries.unproxied(a.getClass()) == Libraries.unproxied(b.getClass())) {
            return Integer.signum(((Comparable<Object>) a).compareTo(b));
        }
        return a.equals(b) ? 0 : UNORDERED;
    }

    private static boolean isNaN(Number number) {
        return number instanceof Double decimal && decimal.isNaN();
    }

    private static int strings(String a, String b) {
        Number x = Numbers.parse(a, true);
        Number y = x == null ? null : Numbers.parse(b, true);
        if (x == null || y == null) {
            return bytes(a, b);
        }
        int order = Numbers.compare(x, y);
        if (order == 0 && Numbers.overflowed(a, x) && Numbers.overflowed(b, y)) {
            // Long runs of digits, such as identifiers, are not equal just because they round to one float.
            return bytes(a, b);
        }
        return order;
    }

    /** Orders text as its UTF-8 bytes are ordered, which is by code point and not by UTF-16 unit. */
    private static int bytes(String a, String b) {
        int shared = Math.min(a.length(), b.length());
        for (int i = 0; i < shared; ) {
            int x = a.codePointAt(i);
            int y = b.codePointAt(i);
            if (x != y) {
                int order = Integer.compare(firstByte(x), firstByte(y));
                return order != 0 ? order : Integer.compare(x, y);
            }
            i += Character.charCount(x);
        }
        return Integer.compare(a.length(), b.length());
    }

    private static int firstByte(int codePoint) {
        if (codePoint >= 0xDC80 && codePoint <= 0xDCFF) {
            return codePoint & 0xFF; // A byte that is not valid UTF-8.
        } else if (codePoint < 0x800) {
            return codePoint < 0x80 ? codePoint : 0xC0 | (codePoint >> 6);
        }
        return codePoint < 0x10000 ? 0xE0 | (codePoint >> 12) : 0xF0 | (codePoint >> 18);
    }
}
