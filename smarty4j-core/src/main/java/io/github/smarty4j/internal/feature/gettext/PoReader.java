package io.github.smarty4j.internal.feature.gettext;

import io.github.smarty4j.TemplateSyntaxException;
import io.github.smarty4j.internal.source.CEscapes;
import io.github.smarty4j.internal.source.Decoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads a {@code .po} file. Fuzzy and obsolete entries are left out, as {@code msgfmt} leaves them out. */
final class PoReader {
    private static final String ADVICE =
            "Save the file as UTF-8, or name its character set in the header's Content-Type";
    private static final String HEADER = "msgid \"\"";
    private static final Pattern FUZZY = Pattern.compile("(?<![^,\\h])fuzzy(?![^,\\h])");

    private final String name;
    private final String text;
    private final Charset charset;
    private final Map<String, List<String>> messages = new HashMap<>();
    private final Map<String, Integer> defined = new HashMap<>();
    private PluralRule rule = PluralRule.ENGLISH;
    private int at;
    private boolean fuzzy;

    private PoReader(String name, String text, Charset charset) {
        this.name = name;
        this.text = text + "\n";
        this.charset = charset;
    }

    /** Throws a {@link TemplateSyntaxException} with the line if the file is broken. */
    static Catalogue read(String name, byte[] bytes) {
        Charset charset = declaredCharset(name, bytes);
        return new PoReader(name, Decoder.decode(name, bytes, charset, ADVICE), charset).catalogue();
    }

    /** The header is the first entry, and every character set that gettext allows spells it as ASCII does. */
    private static Charset declaredCharset(String name, byte[] bytes) {
        String raw = new String(bytes, StandardCharsets.ISO_8859_1);
        int start = raw.indexOf(HEADER);
        int end = raw.indexOf("\nmsgid", start + 1);
        String header = start < 0 ? "" : raw.substring(start, end < 0 ? raw.length() : end);
        int field = header.indexOf("Content-Type:");
        try {
            return Header.charset(field < 0 ? "" : header.substring(field));
        } catch (IllegalArgumentException e) {
            throw Decoder.error(name, raw, start + field, String.valueOf(e.getMessage()));
        }
    }

    private Catalogue catalogue() {
        for (skipComments(); at < text.length(); skipComments()) {
            entry();
        }
        return new Catalogue(messages, rule);
    }

    private void entry() {
        boolean unsure = fuzzy;
        fuzzy = false;
        int first = at;
        String key = Catalogue.key(keyword("msgctxt") ? string() : null, field("msgid"));
        define(key, first);
        int start = at;
        List<String> forms = new ArrayList<>(1);
        if (keyword("msgid_plural")) {
            string();
            do {
                forms.add(form(forms.size()));
            } while (text.startsWith("msgstr", at));
        } else {
            forms.add(field("msgstr"));
        }
        if (key.isEmpty()) {
            header(forms.get(0), start);
        } else if (!unsure) {
            messages.put(key, forms);
        }
    }

    /** Which of two translations was meant cannot be known, so {@code msgfmt} refuses them too. */
    private void define(String key, int start) {
        Integer earlier = defined.putIfAbsent(key, start);
        if (earlier != null) {
            long line = text.substring(0, earlier + 1).lines().count();
            at = start;
            throw error("duplicate message: this msgid is already defined on line " + line
                    + ". Remove one, or merge them with msguniq");
        }
    }

    private void header(String header, int start) {
        try {
            rule = Header.pluralRule(header);
        } catch (IllegalArgumentException e) {
            at = Math.max(start, text.indexOf("Plural-Forms", start));
            throw error(String.valueOf(e.getMessage()));
        }
    }

    private String form(int index) {
        int start = at;
        if (!(accept("msgstr") && accept("[") && accept(Integer.toString(index)) && accept("]"))) {
            at = start;
            throw error("expected msgstr[" + index + "]");
        }
        return string();
    }

    private String field(String keyword) {
        if (!keyword(keyword)) {
            throw error("expected " + keyword);
        }
        return string();
    }

    private boolean keyword(String keyword) {
        int end = at + keyword.length();
        return text.startsWith(keyword, at) && (isSpace(end) || text.charAt(end) == '"') && accept(keyword);
    }

    private boolean accept(String token) {
        boolean found = text.startsWith(token, at);
        if (found) {
            at += token.length();
            skipComments();
        }
        return found;
    }

    /** Reads quoted pieces up to the next keyword. They are joined first, as an escaped character may span two. */
    private String string() {
        if (!text.startsWith("\"", at)) {
            throw error("expected a string in double quotes");
        }
        StringBuilder joined = new StringBuilder();
        while (text.startsWith("\"", at)) {
            int end = at + 1;
            while (end < text.length() && text.charAt(end) != '"' && text.charAt(end) != '\n') {
                end += text.charAt(end) == '\\' ? 2 : 1;
            }
            if (!text.startsWith("\"", end)) {
                throw error("this string is not closed on its line");
            }
            joined.append(text, at + 1, end);
            at = end + 1;
            skipComments();
        }
        return CEscapes.unescape(joined.toString(), charset);
    }

    private void skipComments() {
        while (at < text.length() && (isSpace(at) || text.charAt(at) == '#')) {
            int end = text.charAt(at) == '#' ? text.indexOf('\n', at) : at;
            if (text.startsWith("#,", at) || text.startsWith("#=", at) || text.startsWith("#!", at)) {
                fuzzy |= FUZZY.matcher(text).region(at + 2, end).find();
            } else if (text.startsWith("#~", at)) {
                // The flags so far were those of this obsolete entry.
                fuzzy = false;
            }
            at = end + 1;
        }
    }

    private boolean isSpace(int index) {
        return text.charAt(index) <= ' ' || Decoder.isBlank(text.charAt(index));
    }

    private TemplateSyntaxException error(String reason) {
        return Decoder.error(name, text, Math.min(at, text.stripTrailing().length()), reason);
    }
}
