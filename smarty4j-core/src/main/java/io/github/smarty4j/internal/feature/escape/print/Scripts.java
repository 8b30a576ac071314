package io.github.smarty4j.internal.feature.escape.print;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.builtin.data.JsonWriter;
import io.github.smarty4j.internal.runtime.Render;
import io.github.smarty4j.internal.runtime.output.Encoded;
import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.value.Trusted;
import io.github.smarty4j.value.Values;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Values in JavaScript and JSON. Only escapes that both have are used. */
final class Scripts {
    /** PHP's flags for slashes and Unicode as they are, and for going on after what JSON cannot hold. */
    private static final Long JSON_FLAGS = 64L | 256L | 512L | 1L << 21;

    private static final Pattern LITERAL = Pattern.compile("true|false|null|(?:0|-?[1-9]\\d*+)(?:\\.\\d++)?");

    private Scripts() {}

    static String escape(Spot spot, @Nullable Object value, Render render) {
        Object plain =
                Encoded.is(value, Encoded.Encoding.BACKSLASHES) ? withoutBackslashes(Values.string(value)) : value;
        if (spot == Spot.SCRIPT_VALUE) {
            return plain instanceof Trusted.Script ? plain.toString() : json(plain, render);
        }
        String text = Values.string(plain);
        return switch (spot) {
            case SCRIPT_STRING -> string(text, "");
            case SCRIPT_COMMENT -> string(text, "*/");
            case SCRIPT_NAME -> text.isEmpty() || Ascii.isLetter(text.charAt(0)) ? "_" : only(text, "_", "_");
            // The one global that runs a string when it is assigned one.
            case SCRIPT_DECLARED -> "location".equals(text) || text.isEmpty() ? "_" : only(text, "_", "_");
            case SCRIPT_SUFFIX -> only(text, "_", "_");
            default -> text.isEmpty() && spot == Spot.SCRIPT_PATTERN ? "(?:)" : string(text, "*/.+?^|()[]}-,:=!");
        };
    }

    static boolean isLiteral(String text) {
        return LITERAL.matcher(text).matches();
    }

    /** Returns text that has only ASCII letters, digits and the given characters, or else what is inert. */
    static String only(String text, String others, String inert) {
        return text.chars().allMatch(c -> Ascii.isLetterOrDigit(c) || others.indexOf(c) >= 0) ? text : inert;
    }

    private static String json(@Nullable Object value, Render render) {
        String json = Encoded.is(value, Encoded.Encoding.JSON) ? Values.string(value) : encode(value, render);
        if (LongText.is(json)) {
            LongText.checkRoom(json, Scripts::withoutRisks, render);
        }
        return json.isEmpty() ? "null" : withoutRisks(json);
    }

    private static String withoutRisks(String json) {
        StringBuilder out = new StringBuilder(json.length());
        for (int i = 0; i < json.length(); i++) {
            char c = json.charAt(i);
            // In JSON all of these stand in strings.
            boolean risky = "<>&'`\u2028\u2029".indexOf(c) >= 0 || (c == '/' && json.startsWith("*", i - 1));
            out.append(risky ? unit(c) : String.valueOf(c));
        }
        return out.toString();
    }

    private static String encode(@Nullable Object value, Render render) {
        try {
            return Values.string(JsonWriter.jsonEncode(render.context, value, JSON_FLAGS));
        } catch (SmartyException e) {
            // A value that is nested too deeply may be a visitor's. A limit or a failing getter is not.
            if (e.getReason().startsWith("json_encode cannot walk")) {
                return "null";
            }
            throw e;
        }
    }

    /** A backslash is never written twice, so one that stands before the value cannot turn an escape into a quote. */
    private static String string(String text, String others) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n' || c == '\r' || c == '\t') {
                out.append(c == '\n' ? "\\n" : c == '\r' ? "\\r" : "\\t");
            } else if (c < ' '
                    || "\\\"'`${<>&\u2028\u2029".indexOf(c) >= 0
                    || others.indexOf(c) >= 0
                    || (i == text.length() - 1 && (c == '-' || c == ']'))) {
                out.append(unit(c));
            } else {
                out.append(c);
            }
        }
        return out.toString();
    }

    static String unit(char c) {
        return "\\u" + Ascii.upper(Integer.toHexString(0x10000 | c).substring(1));
    }

    private static String withoutBackslashes(String text) {
        StringBuilder out = new StringBuilder(text.length());
        boolean quoted = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (quoted) {
                out.append(c == 'n' ? '\n' : c == 'r' ? '\r' : c == '0' ? '\0' : c);
            } else if (c != '\\') {
                out.append(c);
            }
            quoted = !quoted && c == '\\';
        }
        return out.toString();
    }
}
