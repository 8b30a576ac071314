package io.github.smarty4j.internal.builtin.text;

import org.jspecify.annotations.Nullable;

/** PHP's {@code ENT_*} flags: which quotes count, what becomes of broken text, and the type of document. */
record EntityFlags(long bits) {
    static final EntityFlags COMPAT = new EntityFlags(2);
    static final EntityFlags QUOTES = new EntityFlags(3);

    private static final int DOCTYPE = 48;
    private static final int XML1 = 16;

    boolean covers(int c) {
        return c == '\'' ? (bits & 1) != 0 : c != '"' || (bits & 2) != 0;
    }

    /** What stands for a broken UTF-8 sequence, or null if one empties the whole result. */
    @Nullable
    String substitute() {
        return (bits & 4) != 0 ? "" : (bits & 8) != 0 ? "\uFFFD" : null;
    }

    boolean replacesDisallowed() {
        return (bits & 128) != 0;
    }

    boolean html4() {
        return (bits & DOCTYPE) == 0;
    }

    boolean xml() {
        return (bits & DOCTYPE) == XML1;
    }

    boolean html5() {
        return (bits & DOCTYPE) == DOCTYPE;
    }

    /** Whether this type of document may hold the character. */
    boolean allows(int c) {
        if (c < ' ') {
            return c == '\t' || c == '\n' || c == '\r' || (c == '\f' && html5());
        }
        if (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE) {
            return false;
        }
        if (!html4() && !html5()) {
            return c != 0xFFFE && c != 0xFFFF;
        }
        boolean nonCharacter = (c & 0xFFFE) == 0xFFFE || (c >= 0xFDD0 && c <= 0xFDEF);
        return (c < 0x7F || c >= 0xA0) && !(html5() && nonCharacter);
    }

    /** What a name stands for in this type of document, or null. */
    @Nullable
    String resolve(String name, boolean all) {
        return switch (name) {
            case "amp" -> "&";
            case "lt" -> "<";
            case "gt" -> ">";
            case "quot" -> "\"";
            case "apos" -> html4() ? null : "'";
            default -> all && !xml() ? EntityTable.of(html5()).text(name) : null;
        };
    }
}
