package io.github.smarty4j.internal.builtin.regex;

import io.github.smarty4j.internal.text.Bytes;
import java.nio.charset.StandardCharsets;

/** A pattern without its delimiters, and its flags. Without the {@code u} flag the body has a {@code char} for each byte. */
record Delimited(String body, String flags) {
    private static final String OPENERS = "([{<";
    private static final String CLOSERS = ")]}>";
    private static final String KNOWN_FLAGS = "imsxnuADSUXJ \r\n";

    static Delimited parse(String source) {
        PatternCursor in = new PatternCursor(source);
        in.skipWhile(PatternCursor.SPACES);
        int open = in.next("a delimiter");
        if (open == 0 || open == '\\' || open >= 0x80 || Character.isLetterOrDigit(open)) {
            throw in.malformed("it must start with a delimiter, such as /");
        }
        int close = OPENERS.indexOf(open) < 0 ? open : CLOSERS.charAt(OPENERS.indexOf(open));
        int start = in.position();
        int depth = 1;
        while (depth > 0) {
            int c = in.next("the closing delimiter");
            if (c == '\\') {
                in.next("the closing delimiter");
            } else if (c == close) {
                depth--;
            } else if (c == open) {
                depth++;
            }
        }
        PatternCursor inside = new PatternCursor(source.substring(start, in.position() - 1));
        boolean unicode = false;
        while (inside.accept("(*UTF8)") || inside.accept("(*UTF)") || (unicode && inside.accept("(*UCP)"))) {
            unicode = true;
        }
        String body = source.substring(start + inside.position(), in.position() - 1);
        String flags = in.skipWhile(KNOWN_FLAGS).concat(unicode ? "u" : "");
        if (!in.atEnd()) {
            throw in.malformed("it has an unknown flag");
        }
        if (flags.indexOf('u') < 0) {
            return new Delimited(new String(Bytes.encode(body), StandardCharsets.ISO_8859_1), flags);
        }
        if (!StandardCharsets.UTF_8.newEncoder().canEncode(body)) {
            throw in.malformed("it is not valid UTF-8");
        }
        return new Delimited(body, flags);
    }

    boolean has(char flag) {
        return flags.indexOf(flag) >= 0;
    }
}
