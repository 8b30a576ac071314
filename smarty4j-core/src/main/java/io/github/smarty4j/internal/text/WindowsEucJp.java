package io.github.smarty4j.internal.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import org.jspecify.annotations.Nullable;

/**
 * PHP's two forms of EUC-JP with Windows' characters, which the JVM lacks. Its nearest set reads common signs as others,
 * such as the full-width tilde as a wave dash, so the tables are derived from that of CP932.
 */
final class WindowsEucJp extends Charset {
    static final String BASE = "x-eucJP-Open";
    static final Charset EUCJP_WIN = new WindowsEucJp("eucJP-win", true, "eucJP-ms", "eucJP-open", "EUC-JP-MS");
    static final Charset CP51932 = new WindowsEucJp("CP51932", false, "windows-51932");

    private static final int KANA = 0x8E;
    private static final int SECOND_PLANE = 0x8F;
    private static final int FIRST = 0xA1;
    private static final int CELLS = 94;
    private static final int FIRST_USER_ROW = 84;
    private static final int BROKEN_BAR = 0x8FA2C3;

    /** Whether it has three-byte codes, and users' own characters in the last rows, where CP51932 has IBM's. */
    private final boolean twoPlanes;

    private volatile @Nullable CodeTables tables;

    private WindowsEucJp(String name, boolean twoPlanes, String... aliases) {
        super(name, aliases);
        this.twoPlanes = twoPlanes;
    }

    @Override
    public boolean contains(Charset other) {
        return equals(other);
    }

    @Override
    public CharsetDecoder newDecoder() {
        char[] characters = tables().characters;
        return new CharsetDecoder(this, 0.5f, 1) {
            @Override
            protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
                while (in.hasRemaining()) {
                    int lead = in.get(in.position()) & 0xFF;
                    int length = lead < 0x80 ? 1 : lead == SECOND_PLANE ? 3 : 2;
                    if (in.remaining() < length) {
                        break;
                    }
                    int code = 0;
                    for (int i = 0; i < length; i++) {
                        code = code << 8 | (in.get(in.position() + i) & 0xFF);
                    }
                    char c = length == 1 ? (char) code : characters[index(code)];
                    if (c == 0 && length > 1) {
                        return CoderResult.malformedForLength(1);
                    }
                    if (!out.hasRemaining()) {
                        return CoderResult.OVERFLOW;
                    }
                    out.put(c);
                    in.position(in.position() + length);
                }
                return CoderResult.UNDERFLOW;
            }
        };
    }

    @Override
    public CharsetEncoder newEncoder() {
        int[] codes = tables().codes;
        return new CharsetEncoder(this, 2, 3) {
            @Override
            protected CoderResult encodeLoop(CharBuffer in, ByteBuffer out) {
                while (in.hasRemaining()) {
                    char c = in.charAt(0);
                    int code = c < 0x80 ? c : codes[c];
                    if (code == 0 && c != 0) {
                        boolean pair = in.remaining() > 1 && Character.isSurrogatePair(c, in.charAt(1));
                        return CoderResult.unmappableForLength(pair ? 2 : 1);
                    }
                    int length = code < 0x80 ? 1 : code > 0xFFFF ? 3 : 2;
                    if (out.remaining() < length) {
                        return CoderResult.OVERFLOW;
                    }
                    for (int i = length - 1; i >= 0; i--) {
                        out.put((byte) (code >> (8 * i)));
                    }
                    in.get();
                }
                return CoderResult.UNDERFLOW;
            }
        };
    }

    /** Three-byte codes follow the two-byte ones. */
    private static int index(int code) {
        return code & 0x1FFFF;
    }

    private CodeTables tables() {
        CodeTables known = tables;
        if (known == null) {
            known = new CodeTables(twoPlanes);
            tables = known;
        }
        return known;
    }

    /** Zero stands for none. A character that has several codes is written with the one added first. */
    private static final class CodeTables {
        final char[] characters = new char[0x20000];
        final int[] codes = new int[0x10000];

        CodeTables(boolean twoPlanes) {
            Charset windows = Charset.forName("windows-31j");
            for (int kana = FIRST; kana < 0xE0; kana++) {
                add(KANA << 8 | kana, read(windows, kana));
            }
            for (int cell = 0; cell < CELLS * CELLS; cell++) {
                boolean own = twoPlanes && cell >= FIRST_USER_ROW * CELLS;
                add(code(cell), own ? privateUse(cell, 0) : read(windows, shifted(cell / CELLS, cell % CELLS)));
            }
            Charset base = Charset.forName(BASE);
            for (int cell = 0; twoPlanes && cell < CELLS * CELLS; cell++) {
                int code = SECOND_PLANE << 16 | code(cell);
                char c = cell >= FIRST_USER_ROW * CELLS
                        ? privateUse(cell, 1)
                        : read(base, SECOND_PLANE, code >> 8, code);
                add(code, code == BROKEN_BAR ? '￤' : c);
            }
        }

        private void add(int code, char c) {
            if (c != 0) {
                characters[index(code)] = c;
                codes[c] = codes[c] == 0 ? code : codes[c];
            }
        }

        private static int code(int cell) {
            return (FIRST + cell / CELLS) << 8 | (FIRST + cell % CELLS);
        }

        private static char privateUse(int cell, int plane) {
            return (char) (0xE000 + cell + (plane * (CELLS - FIRST_USER_ROW) - FIRST_USER_ROW) * CELLS);
        }

        /** Shift JIS puts two rows behind each first byte, and leaves out the second byte 0x7F. */
        private static int[] shifted(int row, int column) {
            int second = 0x40 + row % 2 * CELLS + column;
            return new int[] {row / 2 + (row < 62 ? 0x81 : 0xC1), second < 0x7F ? second : second + 1};
        }

        private static char read(Charset charset, int... code) {
            byte[] bytes = new byte[code.length];
            for (int i = 0; i < code.length; i++) {
                bytes[i] = (byte) code[i];
            }
            char c = new String(bytes, charset).charAt(0);
            return c == '\uFFFD' ? 0 : c;
        }
    }
}
