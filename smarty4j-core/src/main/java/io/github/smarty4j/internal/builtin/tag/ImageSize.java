package io.github.smarty4j.internal.builtin.tag;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** An image's size in pixels, read from its header alone. */
record ImageSize(long width, long height) {

    /** Null unless the bytes start a PNG, GIF, JPEG, WebP or BMP file. */
    static @Nullable ImageSize of(byte[] file) {
        String start = new String(file, 0, Math.min(file.length, 16), StandardCharsets.ISO_8859_1);
        ByteBuffer big = ByteBuffer.wrap(file);
        ByteBuffer little = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        if (start.startsWith("\u0089PNG") && file.length >= 24) {
            return new ImageSize(Integer.toUnsignedLong(big.getInt(16)), Integer.toUnsignedLong(big.getInt(20)));
        } else if (start.startsWith("GIF8") && file.length >= 10) {
            return new ImageSize(unsigned(little, 6), unsigned(little, 8));
        } else if (start.startsWith("\u00ff\u00d8")) {
            return jpeg(big);
        } else if (start.startsWith("RIFF") && start.startsWith("WEBPVP8", 8) && file.length >= 30) {
            return webp(start.charAt(15), little);
        } else if (start.startsWith("BM") && file.length >= 26) {
            // The oldest header has 16-bit sizes. In the others a negative height means that rows run downward.
            return little.getInt(14) == 12
                    ? new ImageSize(unsigned(little, 18), unsigned(little, 20))
                    : new ImageSize(little.getInt(18), Math.abs((long) little.getInt(22)));
        }
        return null;
    }

    /** Skips segments up to the first "start of frame". */
    private static @Nullable ImageSize jpeg(ByteBuffer file) {
        int at = 2;
        while (at <= file.limit() - 9 && file.get(at) == (byte) 0xff) {
            int marker = file.get(at + 1) & 0xff;
            if (marker >> 4 == 0xc && marker != 0xc4 && marker != 0xc8 && marker != 0xcc) {
                return new ImageSize(unsigned(file, at + 7), unsigned(file, at + 5));
            }
            at += marker == 0xff ? 1 : 2 + unsigned(file, at + 2);
        }
        return null;
    }

    /** The three kinds are lossy, lossless and extended. */
    private static @Nullable ImageSize webp(char kind, ByteBuffer file) {
        return switch (kind) {
            case ' ' -> new ImageSize(unsigned(file, 26) & 0x3fff, unsigned(file, 28) & 0x3fff);
            case 'L' -> new ImageSize((file.getInt(21) & 0x3fff) + 1L, ((file.getInt(21) >>> 14) & 0x3fff) + 1L);
            case 'X' -> new ImageSize((file.getInt(23) >>> 8) + 1L, (file.getInt(26) >>> 8) + 1L);
            default -> null;
        };
    }

    private static int unsigned(ByteBuffer file, int at) {
        return Short.toUnsignedInt(file.getShort(at));
    }
}
