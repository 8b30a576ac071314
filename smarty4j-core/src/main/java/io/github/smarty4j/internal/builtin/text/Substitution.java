package io.github.smarty4j.internal.builtin.text;

import io.github.smarty4j.internal.builtin.regex.Search;
import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.plugin.Context;
import java.util.ArrayList;
import java.util.List;

/** A replacement for a pattern's matches, in which {@code \1}, {@code $1} and <code>${1}</code> stand for groups. */
final class Substitution {
    private final Context context;
    private final List<String> texts = new ArrayList<>();
    private final List<Integer> groups = new ArrayList<>();

    Substitution(Context context, String template) {
        this.context = context;
        StringBuilder text = new StringBuilder(Cost.read(context, template).length());
        int i = 0;
        while (i < template.length()) {
            char c = template.charAt(i);
            boolean braced = template.startsWith("${", i);
            int first = braced ? i + 2 : i + 1;
            int end = first;
            while (end < first + 2 && end < template.length() && Ascii.isDigit(template.charAt(end))) {
                end++;
            }
            if ((c == '\\' || c == '$') && end > first && (!braced || template.startsWith("}", end))) {
                texts.add(Cost.element(context, text.toString()));
                groups.add(Integer.parseInt(template, first, end, 10));
                text.setLength(0);
                i = braced ? end + 1 : end;
            } else {
                i += template.startsWith("\\\\", i) || template.startsWith("\\$", i) ? 1 : 0;
                text.append(template.charAt(i++));
            }
        }
        texts.add(text.toString());
    }

    void appendTo(TextBuilder out, String subject, Search match) {
        context.work(groups.size() / 8);
        for (int i = 0; i < groups.size(); i++) {
            out.append(texts.get(i));
            int start = match.start(groups.get(i));
            if (start >= 0) {
                out.append(subject, start, match.end(groups.get(i)));
            }
        }
        out.append(texts.get(groups.size()));
    }
}
