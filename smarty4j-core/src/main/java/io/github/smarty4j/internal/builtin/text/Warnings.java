package io.github.smarty4j.internal.builtin.text;

import io.github.smarty4j.plugin.Context;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Logs faults that PHP would let pass with a warning. They can come from data, so each kind has a limit, and each
 * message is logged once.
 */
final class Warnings {
    static final Warnings ESCAPE_TYPES = new Warnings();
    static final Warnings PATTERNS = new Warnings();

    private static final int MOST = 200;
    private static final int LONGEST_QUOTE = 80;

    private final Set<String> logged = ConcurrentHashMap.newKeySet();

    private Warnings() {}

    void once(Context context, String message) {
        if (logged.size() < MOST && logged.add(message)) {
            System.getLogger(Warnings.class.getPackageName())
                    .log(System.Logger.Level.WARNING, quote(context.templateName()) + ": " + message);
        }
    }

    /** Shortens a template's text and keeps it on one line of the log. */
    static String quote(String text) {
        StringBuilder quoted = new StringBuilder("'");
        for (int i = 0; i < Math.min(text.length(), LONGEST_QUOTE); i++) {
            quoted.append(Character.isISOControl(text.charAt(i)) ? ' ' : text.charAt(i));
        }
        return quoted.append(text.length() > LONGEST_QUOTE ? "…'" : "'").toString();
    }
}
