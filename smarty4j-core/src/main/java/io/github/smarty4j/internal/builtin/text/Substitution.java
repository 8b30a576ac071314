package io.github.smarty4j.internal.builtin.text;

import io.github.smarty4j.internal.builtin.regex.Search;
import io.github.smarty4j.internal.runtime.output.TextSink;
import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.plugin.Context;

/** Writes the replacement for a pattern's match, in which {@code \1}, {@code $1} and <code>${1}</code> stand for groups. */
final class Substitution {
    private static final int CHARACTERS_PER_STEP = 16;

    private Substitution() {}

    static void write(Context context, TextSink out, String template, String subject, Search match) {
        if (template.length() >= CHARACTERS_PER_STEP) {
            context.work(template.length() / CHARACTERS_PER_STEP);
        }
        int i = 0;
        while (i < template.length()) {
            char c = template.charAt(i);
            if (c == '\\' || c == '$') {
                i = special(out, template, i, subject, match);
            } else {
                out.append(c);
                i++;
            }
        }
    }

    /** Writes what a backslash or a dollar sign starts, and returns the index after it. */
    private static int special(TextSink out, String template, int at, String subject, Search match) {
        boolean braced = template.startsWith("${", at);
        int first = braced ? at + 2 : at + 1;
        int end = first;
        int group = 0;
        while (end < first + 2 && end < template.length() && Ascii.isDigit(template.charAt(end))) {
            group = group * 10 + template.charAt(end++) - '0';
        }
        if (end == first || (braced && !template.startsWith("}", end))) {
            int literal = template.startsWith("\\\\", at) || template.startsWith("\\$", at) ? at + 1 : at;
            out.append(template.charAt(literal));
            return literal + 1;
        }
        int start = match.start(group);
        if (start >= 0) {
            out.append(subject, start, match.end(group));
        }
        return braced ? end + 1 : end;
    }
}
