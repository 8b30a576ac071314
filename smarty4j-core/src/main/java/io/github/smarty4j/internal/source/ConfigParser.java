package io.github.smarty4j.internal.source;

import io.github.smarty4j.TemplateSyntaxException;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.options.Settings;
import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.internal.text.Invisibles;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a config file, a line at a time. */
final class ConfigParser {
    private static final String TRIPLE = "\"\"\"";
    private static final List<String> TRUE = List.of("true", "yes", "on");
    private static final List<String> FALSE = List.of("false", "no", "off");

    private final String name;
    private final String text;
    private final Settings settings;
    private final Map<String, List<Object>> globals = new LinkedHashMap<>();
    private final Map<String, Map<String, List<Object>>> sections = new HashMap<>();
    private Map<String, List<Object>> current = globals;
    private int at;

    ConfigParser(String name, String text, Settings settings) {
        this.name = name;
        this.text = text.endsWith("\n") ? text : text + "\n";
        this.settings = settings;
    }

    ConfigFile parse() {
        while (at < text.length()) {
            at = afterBlanks(at);
            if (text.charAt(at) == '[') {
                section();
            } else if (!endsLine(at)) {
                variable();
            }
            at = text.indexOf('\n', at) + 1;
        }
        return new ConfigFile(globals, sections, settings.get(Option.CONFIG_OVERWRITE));
    }

    private void section() {
        boolean hidden = text.charAt(++at) == '.';
        int start = hidden ? ++at : at;
        while ("[].=\n".indexOf(text.charAt(at)) < 0) {
            at++;
        }
        if (at == start) {
            throw expected("a section's name");
        }
        if (text.charAt(at) != ']') {
            throw expected("']' after the section's name");
        }
        String section = text.substring(start, at);
        at = afterBlanks(at + 1);
        if (!endsLine(at)) {
            throw expected("the end of the line after [" + section + "]");
        }
        current = sections.getOrDefault(section, new LinkedHashMap<>());
        if (hidden && !settings.get(Option.CONFIG_READ_HIDDEN)) {
            current = new HashMap<>();
        } else {
            sections.put(section, current);
        }
    }

    private void variable() {
        int start = at;
        while (Ascii.isWord(text.charAt(at))) {
            at++;
        }
        if (afterDigits(start) == at) {
            at = start;
            throw expected("a variable's name, a [section] or a comment");
        }
        String variable = text.substring(start, at);
        at = afterBlanks(at);
        if (text.charAt(at) != '=') {
            throw expected("'=' after '" + variable + "'");
        }
        at = afterBlanks(at + 1);
        List<Object> values = current.getOrDefault(variable, new ArrayList<>(1));
        values.add(value());
        current.put(variable, values);
    }

    /** A value is typed or quoted only if nothing but a comment follows it. Otherwise the rest of the line is text. */
    private Object value() {
        if (text.startsWith(TRIPLE, at)) {
            return tripleQuoted();
        }
        char first = text.charAt(at);
        Object typed = first == '"' || first == '\'' ? quoted(first) : Ascii.isDigit(first) ? number() : flag();
        if (typed != null) {
            return typed;
        }
        int end = text.indexOf('\n', at);
        while (end > at && (Decoder.isBlank(text.charAt(end - 1)) || "\0\u000B".indexOf(text.charAt(end - 1)) >= 0)) {
            end--;
        }
        return text.substring(at, end);
    }

    private String tripleQuoted() {
        int start = at + TRIPLE.length();
        int end = text.indexOf(TRIPLE, start);
        while (end >= 0 && !endsValue(end + TRIPLE.length())) {
            end = text.indexOf(TRIPLE, end + 1);
        }
        if (end < 0) {
            throw error("this \"\"\" is never closed");
        }
        at = end;
        return CEscapes.unescape(text.substring(start, end), StandardCharsets.UTF_8);
    }

    /** The search for the closing quote ends at the next value that opens with one, so all searches are linear. */
    private @Nullable String quoted(char quote) {
        int end = at + 1;
        while (end < text.length() && text.charAt(end) != quote) {
            end += text.charAt(end) == '\\' ? 2 : 1;
        }
        if (end >= text.length() || !endsValue(end + 1)) {
            return null;
        }
        String inside = text.substring(at + 1, end);
        at = end;
        return quote == '"' ? CEscapes.unescape(inside, StandardCharsets.UTF_8) : unescapeSingle(inside);
    }

    private static String unescapeSingle(String inside) {
        StringBuilder value = new StringBuilder(inside.length());
        int i = 0;
        while (i < inside.length()) {
            if (inside.startsWith("\\\\", i) || inside.startsWith("\\'", i)) {
                i++;
            }
            value.append(inside.charAt(i++));
        }
        return value.toString();
    }

    private @Nullable Object number() {
        int point = afterDigits(at);
        int end = text.charAt(point) == '.' ? afterDigits(point + 1) : point;
        if (end == point + 1 || !endsValue(end)) {
            return null;
        }
        String digits = text.substring(at, end);
        if (end > point) {
            return Double.valueOf(digits);
        }
        try {
            return Long.valueOf(digits);
        } catch (NumberFormatException e) {
            // PHP's cast of a numeric string saturates.
            return Long.MAX_VALUE;
        }
    }

    private @Nullable Boolean flag() {
        int end = at;
        while (Ascii.isWord(text.charAt(end))) {
            end++;
        }
        String word = text.substring(at, end).toLowerCase(Locale.ROOT);
        boolean flag = settings.get(Option.CONFIG_BOOLEANIZE)
                && endsValue(end)
                && (TRUE.contains(word) || FALSE.contains(word));
        return flag ? TRUE.contains(word) : null;
    }

    private int afterDigits(int from) {
        int end = from;
        while (Ascii.isDigit(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private int afterBlanks(int from) {
        int end = from;
        while (Decoder.isBlank(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private boolean endsValue(int end) {
        return endsLine(afterBlanks(end));
    }

    private boolean endsLine(int index) {
        char c = text.charAt(index);
        return c == '\n' || c == '#' || c == ';';
    }

    private TemplateSyntaxException expected(String what) {
        return error("expected " + what + ", but found " + describe(text.codePointAt(at)));
    }

    private static String describe(int found) {
        if (found == '\n') {
            return "the end of the line";
        }
        boolean invisible = Character.isSpaceChar(found)
                || Character.isISOControl(found)
                || Character.getType(found) == Character.FORMAT;
        return invisible ? Invisibles.name(found) : "'" + Character.toString(found) + "'";
    }

    private TemplateSyntaxException error(String reason) {
        return Decoder.error(name, text, at, reason);
    }
}
