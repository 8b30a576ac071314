package io.github.smarty4j.internal.builtin.filter;

import java.util.ArrayList;
import java.util.List;

/** Holds parts of a page while the rest is rewritten. In their place stands a ticket that no rule matches. */
final class ProtectedRegions {
    /** A non-character that starts and ends each ticket. Between the two stands the part's number. */
    static final char MARK = '\uFFFF';

    private static final int TICKET_LENGTH = 4;
    private static final int DIGIT_BITS = 15;
    private static final int FIRST_DIGIT = 0x4000;

    private final List<String> parts = new ArrayList<>(List.of(String.valueOf(MARK)));

    /** Shelves the marks that a page already holds, so that it cannot forge a ticket. */
    String start(String page) {
        return page.replace(parts.get(0), ticket(0));
    }

    /** Shelves a part, with any parts inside it, and returns its ticket. */
    String put(String part) {
        parts.add(restore(part));
        return ticket(parts.size() - 1);
    }

    private static String ticket(int number) {
        char high = (char) (FIRST_DIGIT + (number >> DIGIT_BITS));
        char low = (char) (FIRST_DIGIT + (number & ((1 << DIGIT_BITS) - 1)));
        return new String(new char[] {MARK, high, low, MARK});
    }

    /** Puts the parts back. */
    String restore(String text) {
        StringBuilder out = new StringBuilder(text.length());
        int done = 0;
        for (int at = text.indexOf(MARK); at >= 0; at = text.indexOf(MARK, done)) {
            int number = ((text.charAt(at + 1) - FIRST_DIGIT) << DIGIT_BITS) + text.charAt(at + 2) - FIRST_DIGIT;
            out.append(text, done, at).append(parts.get(number));
            done = at + TICKET_LENGTH;
        }
        return out.append(text, done, text.length()).toString();
    }
}
