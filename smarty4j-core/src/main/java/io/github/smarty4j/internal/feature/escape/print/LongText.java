package io.github.smarty4j.internal.feature.escape.print;

import io.github.smarty4j.internal.runtime.Render;
import io.github.smarty4j.internal.runtime.limits.Budget;
import java.util.function.UnaryOperator;

/** Each step of escaping builds a string that may be several times as long, so a long text is first tried piece by piece. */
final class LongText {
    private static final int PIECE = 1 << 16;

    /** That of a char of three bytes in a URL. */
    private static final int MOST_GROWTH = 9;

    private LongText() {}

    static boolean is(CharSequence text) {
        return text.length() > PIECE;
    }

    /** Fails if the page has no room for what a step makes of the text. */
    static void checkRoom(String text, UnaryOperator<String> step, Render render) {
        if ((long) MOST_GROWTH * text.length() <= Budget.orUnlimited(render.budget.outputLimit())) {
            return;
        }
        long length = 0;
        for (int at = 0; at < text.length(); at += PIECE) {
            length += step.apply(text.substring(at, Math.min(text.length(), at + PIECE)))
                    .length();
            render.out.checkRoom(length);
            render.budget.checkTime();
        }
    }
}
