package io.github.smarty4j.internal.builtin.text;

import java.util.BitSet;

/** A set of bytes, as {@code trim}, {@code ucwords} and {@code strtok} take. */
public final class ByteSet {
    private final BitSet members = new BitSet(256);

    private ByteSet() {}

    static ByteSet of(String characters) {
        return parse(ByteText.of(characters), false);
    }

    /** Reads {@code a..e} as a range. */
    public static ByteSet withRanges(String characters) {
        return parse(ByteText.of(characters), true);
    }

    private static ByteSet parse(String bytes, boolean ranges) {
        ByteSet set = new ByteSet();
        int i = 0;
        while (i < bytes.length()) {
            char first = bytes.charAt(i);
            if (ranges && i + 3 < bytes.length() && bytes.startsWith("..", i + 1) && bytes.charAt(i + 3) >= first) {
                set.members.set(first, bytes.charAt(i + 3) + 1);
                i += 4;
            } else {
                set.members.set(first);
                i++;
            }
        }
        return set;
    }

    boolean isAscii() {
        return members.length() <= 0x80;
    }

    boolean contains(char b) {
        return members.get(b);
    }
}
