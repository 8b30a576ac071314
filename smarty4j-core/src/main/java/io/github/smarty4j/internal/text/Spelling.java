package io.github.smarty4j.internal.text;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the name that somebody probably meant. */
public final class Spelling {
    public static final int LONGEST_QUOTE = 60;
    private static final int LONGEST = 80;

    private Spelling() {}

    /** Returns {@code ". Did you mean 'x'?"} to end a message with, or nothing if no name is near. */
    public static String hint(String name, Iterable<String> known) {
        return hint(nearest(name, known));
    }

    /** The same for a name that has been chosen already, or null. */
    public static String hint(@Nullable String nearest) {
        return nearest == null ? "" : ". Did you mean '" + nearest + "'?";
    }

    /** Returns the nearest other name, or null if none is near. */
    public static @Nullable String nearest(String name, Iterable<String> known) {
        if (name.length() > LONGEST) {
            return null;
        }
        String wanted = name.toLowerCase(Locale.ROOT);
        String best = null;
        // Any letter is one step from any other, so a name of one letter is near only its other case.
        int least = name.length() == 1 ? 1 : Math.max(1, name.length() / 3) + 1;
        for (String candidate : known) {
            if (candidate.equals(name) || Math.abs(candidate.length() - name.length()) > least) {
                continue;
            }
            int distance = distance(wanted, candidate.toLowerCase(Locale.ROOT));
            if (distance < least || (distance == least && best != null && candidate.compareTo(best) < 0)) {
                best = candidate;
                least = distance;
            }
        }
        return best;
    }

    /** Counts insertions, deletions, substitutions and swaps of neighbours. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int substitute = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(substitute, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }

    /** Puts a name in quotes for a message, and cuts it short if it is long. */
    public static String quote(CharSequence text) {
        return "'" + (text.length() > LONGEST_QUOTE ? text.subSequence(0, LONGEST_QUOTE) + "…" : text) + "'";
    }
}
