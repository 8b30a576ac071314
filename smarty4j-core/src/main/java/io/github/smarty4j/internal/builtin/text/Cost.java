package io.github.smarty4j.internal.builtin.text;

import io.github.smarty4j.plugin.Context;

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

    /** Charges for a result no longer than the text that it came from, and returns it. */
    static String made(Context context, String result) {
        context.reserve(result.length());
        return result;
    }

    /** Charges for a string that is about to join an array, and returns it. */
    static String element(Context context, String piece) {
        context.reserve((long) ELEMENT_BYTES + piece.length());
        return piece;
    }
}
