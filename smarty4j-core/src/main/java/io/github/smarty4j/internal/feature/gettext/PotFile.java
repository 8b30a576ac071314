package io.github.smarty4j.internal.feature.gettext;

import io.github.smarty4j.internal.source.CEscapes;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The messages of one domain in the order first met, written as a {@code .pot}. It has no date, so it changes only when they do. */
final class PotFile {
    private static final String HEADER = """
            #, fuzzy
            msgid ""
            msgstr ""
            "Project-Id-Version: PACKAGE VERSION\\n"
            "PO-Revision-Date: YEAR-MO-DA HO:MI+ZONE\\n"
            "Last-Translator: FULL NAME <EMAIL@ADDRESS>\\n"
            "Language-Team: LANGUAGE <LL@li.org>\\n"
            "Language: \\n"
            "MIME-Version: 1.0\\n"
            "Content-Type: text/plain; charset=UTF-8\\n"
            "Content-Transfer-Encoding: 8bit\\n"
            "Plural-Forms: nplurals=INTEGER; plural=EXPRESSION;\\n"
            """;

    private final Map<String, Occurrences> entries = new LinkedHashMap<>();

    /** One message, with what all its uses say of it. */
    static final class Occurrences {
        private final Set<String> comments = new LinkedHashSet<>();
        private final Set<String> references = new LinkedHashSet<>();
        private Message message;
        private @Nullable String format;

        private Occurrences(Message message) {
            this.message = message;
        }

        /** The plural that the first use with one gave. */
        @Nullable
        String plural() {
            return message.plural();
        }
    }

    /**
     * Records one use of a message.
     *
     * @param format the flag that lets {@code msgfmt --check} compare placeholders
     */
    Occurrences add(Message message, String file, int line, @Nullable String comment, @Nullable String format) {
        Occurrences entry = entries.computeIfAbsent(
                Catalogue.key(message.context(), message.id()), key -> new Occurrences(message));
        if (entry.plural() == null) {
            entry.message = message;
        }
        // Since version 0.20, gettext reads a name with spaces between these two marks.
        String name = file.replaceAll("\\p{Cntrl}", " ");
        entry.references.add((name.contains(" ") ? "\u2068" + name + "\u2069" : name) + ":" + line);
        if (comment != null) {
            entry.comments.add(comment);
        }
        if (format != null) {
            entry.format = format;
        }
        return entry;
    }

    String text() {
        StringBuilder out = new StringBuilder(HEADER);
        for (Occurrences entry : entries.values()) {
            out.append('\n');
            entry.comments.stream()
                    .flatMap(String::lines)
                    .forEach(line -> out.append(("#. " + line.strip()).strip()).append('\n'));
            entry.references.forEach(
                    reference -> out.append("#: ").append(reference).append('\n'));
            if (entry.format != null) {
                out.append("#, ").append(entry.format).append('\n');
            }
            field(out, "msgctxt", entry.message.context());
            field(out, "msgid", entry.message.id());
            field(out, "msgid_plural", entry.plural());
            out.append(entry.plural() == null ? "msgstr \"\"\n" : "msgstr[0] \"\"\nmsgstr[1] \"\"\n");
        }
        return out.toString();
    }

    private static void field(StringBuilder out, String keyword, @Nullable String value) {
        if (value == null) {
            return;
        }
        String[] lines = value.split("(?<=\n)(?=.)", -1);
        out.append(keyword).append(lines.length > 1 ? " \"\"\n" : " ");
        for (String line : lines) {
            out.append('"').append(CEscapes.escape(line)).append("\"\n");
        }
    }
}
