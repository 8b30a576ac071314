package io.github.smarty4j.internal.builtin.regex;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A pattern that is one character or class, perhaps repeated, as {@code [^a-z]+} is. A table finds its matches. */
final class ClassRun {
    /** The table covers Latin-1, and so every subject of a pattern that reads bytes. */
    static final int SIZE = 256;

    private static final int LONGEST = 200;
    private static final Pattern SHAPE = Pattern.compile("(?:\\[\\^?(?:[^\\\\\\[\\]]|\\\\[^QEc])++]"
            + "|\\\\[dDsSwWhHnrt\\p{Punct}]|[\\w ,;:/<>=@#%&'\"~-])(\\+|\\{([1-9]),})?");

    private final boolean[] members = new boolean[SIZE];
    private final int least;
    private final boolean repeats;

    private ClassRun(Pattern compiled, int least, boolean repeats) {
        this.least = least;
        this.repeats = repeats;
        // The compiled pattern knows what the flags and the escapes mean.
        Matcher matcher = compiled.matcher("");
        for (char c = 0; c < SIZE; c++) {
            members[c] = matcher.reset(String.valueOf(c).repeat(least)).matches();
        }
    }

    /** Null if the pattern has another shape. */
    static @Nullable ClassRun of(Delimited source, Pattern compiled) {
        if (source.body().length() > LONGEST || source.has('x') || source.has('U') || source.has('A')) {
            return null;
        }
        Matcher shape = SHAPE.matcher(source.body());
        return shape.matches()
                ? new ClassRun(
                        compiled, shape.group(2) == null ? 1 : Integer.parseInt(shape.group(2)), shape.group(1) != null)
                : null;
    }

    static boolean covers(String subject) {
        for (int i = 0; i < subject.length(); i++) {
            if (subject.charAt(i) >= SIZE) {
                return false;
            }
        }
        return true;
    }

    Search search(String subject, int start) {
        return new Scan(subject, start);
    }

    private final class Scan implements Search {
        private final String subject;
        private int start;
        private int end;

        Scan(String subject, int from) {
            this.subject = subject;
            this.end = from;
        }

        @Override
        public boolean next() {
            int i = end;
            int found = 0;
            while (found < least && i < subject.length()) {
                found = members[subject.charAt(i++)] ? found + 1 : 0;
            }
            if (found < least) {
                return false;
            }
            start = i - least;
            while (repeats && i < subject.length() && members[subject.charAt(i)]) {
                i++;
            }
            end = i;
            return true;
        }

        @Override
        public int start(int group) {
            return group == 0 ? start : -1;
        }

        @Override
        public int end(int group) {
            return group == 0 ? end : -1;
        }

        @Override
        public int lastGroup() {
            return 0;
        }
    }
}
