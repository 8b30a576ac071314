package io.github.smarty4j.internal.builtin.text;

import io.github.smarty4j.internal.runtime.output.TextSink;
import io.github.smarty4j.plugin.Context;
import org.jspecify.annotations.Nullable;

/** What the text built-ins charge for work that does not go through a {@link TextBuilder}. */
final class Cost {
    /** Reading this many characters takes about as long as one step of a template. */
    static final int CHARACTERS_PER_STEP = 64;

    private static final int ELEMENT_BYTES = 64;

    private Cost() {}

    /** Charges for one pass over the text, and returns it. */
    static String read(Context context, String text) {
        if (text.length() >= CHARACTERS_PER_STEP) {
            context.work(text.length() / CHARACTERS_PER_STEP);
        }
        return text;
    }

    /** The same, and returns its {@link ByteText}. */
    static String readBytes(Context context, String text) {
        return ByteText.of(read(context, text));
    }

    /** Charges for a result no longer than the text that it came from, and returns it. */
    static String made(Context context, String result) {
        context.reserve(result.length());
        return result;
    }

    /** Gives a part of a text as a built-in's result: it is printed without a copy, and otherwise copied once. */
    static @Nullable String part(Context context, TextSink out, String text, int from, int to) {
        if (out.page() == null) {
            return to - from == text.length() ? text : made(context, text.substring(from, to));
        }
        out.append(text, from, to);
        return null;
    }

    /** Charges for a string that is about to join an array, and returns it. */
    static String element(Context context, String piece) {
        context.reserve((long) ELEMENT_BYTES + piece.length());
        return piece;
    }
}
