package io.github.smarty4j.internal.builtin.text;

import io.github.smarty4j.plugin.Context;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Logs faults that PHP would let pass with a warning. They can come from data, so each is logged once, up to a limit. */
final class Warnings {
    private static final int MOST = 200;
    private static final int LONGEST_QUOTE = 80;
    private static final Set<String> LOGGED = ConcurrentHashMap.newKeySet();

    private Warnings() {}

    static void once(Context context, String message) {
        if (LOGGED.size() < MOST && LOGGED.add(message)) {
            System.getLogger(Warnings.class.getPackageName()).log(System.Logger.Level.WARNING, quote(context.templateName()) + ": " + message);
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
