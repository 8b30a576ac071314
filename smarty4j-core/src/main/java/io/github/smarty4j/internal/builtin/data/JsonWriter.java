package io.github.smarty4j.internal.builtin.data;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.php.Decimals;
import io.github.smarty4j.internal.runtime.BuiltInContext;
import io.github.smarty4j.internal.runtime.output.CollectedText;
import io.github.smarty4j.internal.runtime.output.TextSink;
import io.github.smarty4j.internal.text.Bytes;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import org.jspecify.annotations.Nullable;

/** Encodes values as JSON, byte for byte as PHP does. */
public final class JsonWriter {
    private static final int HEX_TAG = 1;
    private static final int HEX_AMP = 1 << 1;
    private static final int HEX_APOS = 1 << 2;
    private static final int HEX_QUOT = 1 << 3;
    private static final int FORCE_OBJECT = 1 << 4;
    private static final int NUMERIC_CHECK = 1 << 5;
    private static final int UNESCAPED_SLASHES = 1 << 6;
    private static final int PRETTY_PRINT = 1 << 7;
    private static final int UNESCAPED_UNICODE = 1 << 8;
    private static final int PARTIAL_OUTPUT_ON_ERROR = 1 << 9;
    private static final int PRESERVE_ZERO_FRACTION = 1 << 10;
    private static final int UNESCAPED_LINE_TERMINATORS = 1 << 11;
    static final int INVALID_UTF8_IGNORE = 1 << 20;
    static final int INVALID_UTF8_SUBSTITUTE = 1 << 21;
    static final int THROW_ON_ERROR = 1 << 22;

    private final Walk walk;
    private final TextSink out;
    private final long flags;
    private @Nullable String fault;

    private JsonWriter(Context context, TextSink out, long flags) {
        this.walk = new Walk(context, "json_encode", true);
        this.out = out;
        this.flags = flags;
    }

    /** The JSON text, or false for a value that JSON cannot hold, such as an infinite float. */
    @SmartyModifier("json_encode")
    public static Object jsonEncode(Context context, @Nullable Object value, @Nullable Object flags) {
        // A fault may come last and give false, so nothing can go to the page before the end.
        TextSink out = BuiltInContext.of(context).collectedText();
        JsonWriter writer = new JsonWriter(context, out, Values.integer(flags));
        writer.value(value);
        String json = CollectedText.text(out);
        if (writer.fault == null || writer.has(PARTIAL_OUTPUT_ON_ERROR)) {
            return json;
        } else if (writer.has(THROW_ON_ERROR)) {
            throw new SmartyException("json_encode cannot encode " + writer.fault);
        }
        return false;
    }

    private boolean has(int flag) {
        return (flags & flag) != 0;
    }

    private void value(@Nullable Object value) {
        Object plain = value instanceof String ? value : Walk.plain(Walk.inJson(value));
        if (plain == null || plain instanceof Boolean) {
            out.append(String.valueOf(plain));
        } else if (plain instanceof Double number) {
            decimal(number);
        } else if (plain instanceof Number) {
            out.value(plain);
        } else if (plain instanceof String text) {
            Number number = has(NUMERIC_CHECK) ? Values.numeric(text) : null;
            if (number != null && Double.isFinite(number.doubleValue())) {
                value(number);
            } else {
                string(text, "null");
            }
        } else {
            container(plain);
        }
    }

    private void decimal(double number) {
        if (!Double.isFinite(number)) {
            fault = "INF or NAN";
            out.append("0");
            return;
        }
        String digits = Decimals.shortest(number).replace('E', 'e');
        out.append(has(PRESERVE_ZERO_FRACTION) && digits.indexOf('.') < 0 ? digits + ".0" : digits);
    }

    private void container(Object container) {
        PhpArray members = walk.enter(container);
        boolean list = members.isList() && !has(FORCE_OBJECT) && Walk.mayBeList(container);
        out.append(list ? '[' : '{');
        for (int i = 0; i < members.size(); i++) {
            if (i > 0) {
                out.append(',');
            }
            newLine();
            if (!list) {
                string(members.keyAt(i).toString(), "\"\"");
                out.append(has(PRETTY_PRINT) ? ": " : ":");
            }
            value(members.valueAt(i));
        }
        walk.leave();
        if (!members.isEmpty()) {
            newLine();
        }
        out.append(list ? ']' : '}');
    }

    private void newLine() {
        if (has(PRETTY_PRINT)) {
            out.append('\n').append("    ".repeat(walk.depth()));
        }
    }

    private void string(String text, String ifInvalid) {
        if (!has(INVALID_UTF8_IGNORE | INVALID_UTF8_SUBSTITUTE) && Bytes.hasRaw(text)) {
            fault = "text that is not valid UTF-8";
            out.append(ifInvalid);
            return;
        }
        out.append('"');
        int start = 0;
        for (int i = 0; i < text.length(); ) {
            int codePoint = text.codePointAt(i);
            int next = i + Character.charCount(codePoint);
            String escape = codePoint > '>' && codePoint < 0x80 && codePoint != '\\' ? null : escape(codePoint);
            if (escape != null) {
                out.append(text, start, i).append(escape);
                start = next;
            }
            i = next;
        }
        out.append(text, start, text.length()).append('"');
    }

    /** Null if the character stands for itself. */
    private @Nullable String escape(int c) {
        return switch (c) {
            case '"' -> has(HEX_QUOT) ? "\\u0022" : "\\\"";
            case '\\' -> "\\\\";
            case '/' -> has(UNESCAPED_SLASHES) ? null : "\\/";
            case '\b' -> "\\b";
            case '\f' -> "\\f";
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            case '\t' -> "\\t";
            case '<' -> has(HEX_TAG) ? "\\u003C" : null;
            case '>' -> has(HEX_TAG) ? "\\u003E" : null;
            case '&' -> has(HEX_AMP) ? "\\u0026" : null;
            case '\'' -> has(HEX_APOS) ? "\\u0027" : null;
            default -> c < ' ' ? unit(c) : c < 0x80 ? null : beyondAscii(c);
        };
    }

    private @Nullable String beyondAscii(int c) {
        if (Bytes.isRaw(c)) {
            return has(INVALID_UTF8_IGNORE) ? "" : has(UNESCAPED_UNICODE) ? "\uFFFD" : unit(0xFFFD);
        }
        // Older JavaScript ends a line, and so a string, at these two.
        boolean endsLine = (c == 0x2028 || c == 0x2029) && !has(UNESCAPED_LINE_TERMINATORS);
        if (has(UNESCAPED_UNICODE) && !endsLine) {
            return null;
        }
        return Character.isBmpCodePoint(c)
                ? unit(c)
                : unit(Character.highSurrogate(c)) + unit(Character.lowSurrogate(c));
    }

    private static String unit(int c) {
        return "\\u" + Integer.toHexString(0x10000 | c).substring(1);
    }
}
