package io.github.smarty4j.internal.builtin.date;

import io.github.smarty4j.internal.builtin.date.Symbol.DateField;
import io.github.smarty4j.internal.text.Ascii;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One way to write a part of a date, as steps parted by spaces. A step is a {@link Symbol}, a {@code 'word'} (in any
 * letter case unless it has capitals), a {@code [set]} of characters in which {@code _} is a space or a tab, or one of
 * the few names in {@link #step}. After a step {@code ?} makes it optional; after a set {@code *} and {@code +} repeat
 * it.
 */
final class DateShape {
    static final long UNSET = Long.MIN_VALUE;

    private static final int LONGEST_ZONE_NAME = 40;

    /** What a shape read. */
    static final class Match {
        final long[] values = new long[DateField.values().length];
        int end;

        Match(int end) {
            this.end = end;
            Arrays.fill(values, UNSET);
        }

        @SuppressWarnings("EnumOrdinal") // As in an EnumMap, but without boxing.
        private static int index(DateField slot) {
            return slot.ordinal();
        }

        void set(@Nullable DateField slot, long value) {
            if (slot != null) {
                values[index(slot)] = value;
            }
        }

        boolean has(DateField slot) {
            return get(slot) != UNSET;
        }

        long get(DateField slot) {
            return values[index(slot)];
        }

        long get(DateField slot, long otherwise) {
            return has(slot) ? get(slot) : otherwise;
        }

        /** The value with the sign that was written before it. */
        long signed(DateField slot) {
            return get(slot) * get(DateField.SIGN, 1);
        }
    }

    @FunctionalInterface
    private interface FieldReader {
        void read(String text, int from, Symbol.Reading reading);
    }

    private record ShapeField(FieldReader reader, @Nullable DateField slot, boolean optional) {}

    private final ShapeField[] steps;

    DateShape(String notation) {
        steps = Arrays.stream(notation.split(" ", -1)).map(DateShape::step).toArray(ShapeField[]::new);
    }

    /** Replaces {@code best} if this shape reads further than it. {@code trial} is scratch space, left as found. */
    void match(String text, int from, Match trial, Match best) {
        match(0, text, from, trial, best);
    }

    private void match(int index, String text, int from, Match trial, Match best) {
        if (index == steps.length) {
            if (from > best.end) {
                best.end = from;
                System.arraycopy(trial.values, 0, best.values, 0, best.values.length);
            }
            return;
        }
        ShapeField step = steps[index];
        step.reader().read(text, from, (end, value) -> {
            trial.set(step.slot(), value);
            match(index + 1, text, end, trial, best);
            trial.set(step.slot(), UNSET);
        });
        if (step.optional()) {
            match(index + 1, text, from, trial, best);
        }
    }

    private static ShapeField step(String written) {
        boolean optional = written.endsWith("?") || written.endsWith("*");
        boolean repeated = written.endsWith("*") || written.endsWith("+");
        String name = optional || repeated ? written.substring(0, written.length() - 1) : written;
        if (name.startsWith("[")) {
            return new ShapeField(
                    set(name.substring(1, name.length() - 1).replace("_", " \t"), repeated), null, optional);
        }
        if (name.startsWith("'")) {
            return new ShapeField(word(name.substring(1, name.length() - 1).replace('_', ' ')), null, optional);
        }
        return switch (name) {
            case "END" -> new ShapeField(DateShape::end, null, optional);
            case "BREAK" -> new ShapeField(DateShape::wordBreak, null, optional);
            case "TH" -> new ShapeField(DateShape::ordinalSuffix, null, optional);
            case "SIGN" ->
                new ShapeField((text, from, reading) -> signs(text, from, 1, reading), DateField.SIGN, optional);
            case "SIGNS" ->
                new ShapeField((text, from, reading) -> signs(text, from, 16, reading), DateField.SIGN, optional);
            case "ZONE_NAME" -> new ShapeField(DateShape::zoneName, DateField.ZONE_NAME, optional);
            default -> new ShapeField(Symbol.valueOf(name)::read, Symbol.valueOf(name).slot, optional);
        };
    }

    /** A repeated set never gives characters back, which keeps matching linear. */
    private static FieldReader set(String characters, boolean repeated) {
        return (text, from, reading) -> {
            int limit = repeated ? text.length() : Math.min(text.length(), from + 1);
            int end = from;
            while (end < limit && characters.indexOf(text.charAt(end)) >= 0) {
                end++;
            }
            if (end > from) {
                reading.accept(end, 0);
            }
        };
    }

    private static FieldReader word(String word) {
        return (text, from, reading) -> {
            if (startsWith(text, from, word)) {
                reading.accept(from + word.length(), 0);
            }
        };
    }

    /** A lower-case letter of the word matches either case. */
    static boolean startsWith(String text, int from, String word) {
        if (from + word.length() > text.length()) {
            return false;
        }
        for (int i = 0; i < word.length(); i++) {
            char c = text.charAt(from + i);
            if (c != word.charAt(i) && !(Ascii.isLetter(c) && (c | 0x20) == word.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    /** The end of the text counts as a character, so that a shape which needs it beats one of the same length. */
    private static void end(String text, int from, Symbol.Reading reading) {
        if (from == text.length()) {
            reading.accept(from + 1, 0);
        }
    }

    private static void wordBreak(String text, int from, Symbol.Reading reading) {
        if (from == text.length() || (from < text.length() && " \t".indexOf(text.charAt(from)) >= 0)) {
            reading.accept(from + 1, 0);
        }
    }

    private static void ordinalSuffix(String text, int from, Symbol.Reading reading) {
        if (text.startsWith("st", from)
                || text.startsWith("nd", from)
                || text.startsWith("rd", from)
                || text.startsWith("th", from)) {
            reading.accept(from + 2, 0);
        }
    }

    private static void signs(String text, int from, int most, Symbol.Reading reading) {
        int sign = 1;
        int end = from;
        while (end < text.length() && end - from < most && "+-".indexOf(text.charAt(end)) >= 0) {
            sign *= text.charAt(end++) == '-' ? -1 : 1;
        }
        if (end > from) {
            reading.accept(end, sign);
        }
    }

    /** Up to six letters, or an id such as America/New_York. The value is where the name starts. */
    private static void zoneName(String text, int from, Symbol.Reading reading) {
        int limit = Math.min(text.length(), from + LONGEST_ZONE_NAME);
        int letters = from;
        while (letters < limit && Ascii.isLetter(text.charAt(letters))) {
            letters++;
        }
        if (letters == from) {
            return;
        }
        int end = letters;
        if (letters - from > 1 && text.charAt(from) <= 'Z' && text.charAt(from + 1) >= 'a') {
            while (end + 1 < limit && "_/-".indexOf(text.charAt(end)) >= 0 && Ascii.isLetter(text.charAt(end + 1))) {
                do {
                    end++;
                } while (end < limit && Ascii.isLetter(text.charAt(end)));
            }
        }
        reading.accept(end > letters ? end : Math.min(letters, from + 6), from);
    }
}
