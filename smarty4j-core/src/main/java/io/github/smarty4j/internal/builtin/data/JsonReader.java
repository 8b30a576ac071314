package io.github.smarty4j.internal.builtin.data;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.internal.text.Bytes;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import org.jspecify.annotations.Nullable;

/** Decodes JSON as PHP does. */
public final class JsonReader {
    private static final int OBJECT_AS_ARRAY = 1;
    private static final int BIGINT_AS_STRING = 2;
    private static final int END = -1;

    private final Context context;
    private final String json;
    private final boolean associative;
    private final long maxDepth;
    private final long flags;
    private int at;

    /** Malformed input is an ordinary outcome, so this has no stack trace. */
    private static final class Malformed extends Exception {
        private static final long serialVersionUID = 1L;

        Malformed(String reason) {
            super(reason, null, false, false);
        }
    }

    private JsonReader(Context context, String json, boolean associative, long maxDepth, long flags) {
        this.context = context;
        this.json = json;
        this.associative = associative;
        this.maxDepth = maxDepth;
        this.flags = flags;
    }

    /** The value, or null if the text is not JSON or is nested deeper than {@code depth}. */
    @SmartyModifier("json_decode")
    public static @Nullable Object jsonDecode(
            Context context,
            String json,
            @Nullable Boolean associative,
            @Default("512") long depth,
            @Default("0") long flags) {
        if (depth <= 0 && !json.isEmpty()) {
            throw new SmartyException("json_decode needs a depth above 0");
        }
        context.reserve(json.length());
        boolean arrays = associative == null ? (flags & OBJECT_AS_ARRAY) != 0 : associative;
        JsonReader reader = new JsonReader(context, json, arrays, Math.min(depth, Walk.MAX_DEPTH), flags);
        try {
            return reader.document();
        } catch (Malformed e) {
            if (reader.has(JsonWriter.THROW_ON_ERROR)) {
                throw new SmartyException("json_decode found " + e.getMessage() + " at offset " + reader.at, e);
            }
            return null;
        }
    }

    private boolean has(int flag) {
        return (flags & flag) != 0;
    }

    private @Nullable Object document() throws Malformed {
        Object value = value(1);
        skipSpace();
        expect(peek() == END);
        return value;
    }

    private @Nullable Object value(int depth) throws Malformed {
        if (take('[')) {
            return members(new PhpArray(), ']', depth);
        } else if (take('{')) {
            return members(associative ? new PhpArray() : new JsonObject(), '}', depth);
        } else if (take('"')) {
            return string();
        } else if (takeWord("true")) {
            return true;
        } else if (takeWord("false")) {
            return false;
        }
        return takeWord("null") ? null : number();
    }

    private PhpArray members(PhpArray members, char close, int depth) throws Malformed {
        if (depth >= maxDepth) {
            throw new Malformed("nesting that is too deep");
        } else if (take(close)) {
            return members;
        }
        do {
            ArrayArguments.reserve(context, 2);
            if (close == ']') {
                members.add(value(depth + 1));
            } else {
                expect(take('"'));
                String name = string();
                expect(take(':'));
                members.put(name, value(depth + 1));
            }
        } while (take(','));
        expect(take(close));
        return members;
    }

    private Object number() throws Malformed {
        int start = at;
        skip("-");
        expect(skip("0") || skipDigits());
        int integerEnd = at;
        if (skip(".")) {
            expect(skipDigits());
        }
        if (skip("eE")) {
            skip("+-");
            expect(skipDigits());
        }
        String text = json.substring(start, at);
        Number number = Values.number(text);
        boolean overflowed = at == integerEnd && number instanceof Double;
        return overflowed && has(BIGINT_AS_STRING) ? text : number;
    }

    private String string() throws Malformed {
        StringBuilder text = new StringBuilder();
        while (!skip("\"")) {
            expect(peek() >= ' ');
            int c = json.codePointAt(at);
            at += Character.charCount(c);
            if (c == '\\') {
                text.appendCodePoint(escape());
            } else if (!Bytes.isRaw(c)) {
                text.appendCodePoint(c);
            } else if (has(JsonWriter.INVALID_UTF8_SUBSTITUTE)) {
                text.append('\uFFFD');
            } else if (!has(JsonWriter.INVALID_UTF8_IGNORE)) {
                throw new Malformed("text that is not valid UTF-8");
            }
        }
        return text.toString();
    }

    private int escape() throws Malformed {
        int simple = "\"\\/bfnrt".indexOf(peek());
        if (simple >= 0) {
            at++;
            return "\"\\/\b\f\n\r\t".charAt(simple);
        }
        char unit = unit();
        if (!Character.isSurrogate(unit)) {
            return unit;
        }
        expect(skip("\\"));
        char low = unit();
        expect(Character.isSurrogatePair(unit, low));
        return Character.toCodePoint(unit, low);
    }

    private char unit() throws Malformed {
        expect(skip("u"));
        for (int i = 0; i < 4; i++) {
            expect(skip("0123456789abcdefABCDEF"));
        }
        return (char) Integer.parseInt(json, at - 4, at, 16);
    }

    private int peek() {
        return at < json.length() ? json.charAt(at) : END;
    }

    /** Steps over the next character if it is one of the given ones. */
    private boolean skip(String characters) {
        boolean found = at < json.length() && characters.indexOf(json.charAt(at)) >= 0;
        at += found ? 1 : 0;
        return found;
    }

    private boolean skipDigits() {
        int start = at;
        while (Ascii.isDigit(peek())) {
            at++;
        }
        return at > start;
    }

    private void skipSpace() {
        while (peek() == ' ' || peek() == '\n' || peek() == '\t' || peek() == '\r') {
            at++;
        }
    }

    private boolean take(char punctuation) {
        skipSpace();
        boolean found = peek() == punctuation;
        at += found ? 1 : 0;
        return found;
    }

    private boolean takeWord(String word) {
        boolean found = json.startsWith(word, at);
        at += found ? word.length() : 0;
        return found;
    }

    private static void expect(boolean wellFormed) throws Malformed {
        if (!wellFormed) {
            throw new Malformed("a syntax error");
        }
    }
}
