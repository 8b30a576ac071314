package io.github.smarty4j.internal.builtin.regex;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.text.Ascii;
import java.util.regex.PatternSyntaxException;

/** A position in a pattern that is being read. */
final class PatternCursor {
    static final String DIGITS = "0123456789";
    static final String SPACES = " \t\n\013\f\r";

    private final String text;
    private int at;

    PatternCursor(String text) {
        this.text = text;
    }

    int position() {
        return at;
    }

    void moveTo(int position) {
        at = position;
    }

    boolean atEnd() {
        return at == text.length();
    }

    boolean sees(String expected) {
        return text.startsWith(expected, at);
    }

    boolean seesOneOf(String characters) {
        return !atEnd() && characters.indexOf(text.charAt(at)) >= 0;
    }

    boolean accept(String expected) {
        boolean found = sees(expected);
        at += found ? expected.length() : 0;
        return found;
    }

    int next(String expected) {
        if (atEnd()) {
            throw malformed(expected + " is missing");
        }
        int c = text.codePointAt(at);
        at += Character.charCount(c);
        return c;
    }

    String skipWhile(String characters) {
        return skipWhile(characters, Integer.MAX_VALUE);
    }

    String skipWhile(String characters, int most) {
        int start = at;
        while (at - start < most && seesOneOf(characters)) {
            at++;
        }
        return text.substring(start, at);
    }

    /** Returns what stands before {@code end}, and moves past both. */
    String through(String end) {
        int found = text.indexOf(end, at);
        if (found < 0) {
            throw malformed("a closing " + end + " is missing");
        }
        String before = text.substring(at, found);
        at = found + end.length();
        return before;
    }

    /** Reads digits as a number no greater than {@code most}. */
    int number(String digits, int radix, int most) {
        long value = 0;
        for (int i = 0; i < digits.length() && value >= 0 && value <= most; i++) {
            int digit = Ascii.digit(digits.charAt(i), radix);
            value = digit < 0 ? -1 : value * radix + digit;
        }
        if (digits.isEmpty() || value < 0 || value > most) {
            throw malformed("a number is missing or too large");
        }
        return (int) value;
    }

    PatternSyntaxException malformed(String reason) {
        return new PatternSyntaxException(reason, text, at);
    }

    static SmartyException unsupported(String feature) {
        return new SmartyException("regular expressions on the JVM do not support " + feature);
    }
}
