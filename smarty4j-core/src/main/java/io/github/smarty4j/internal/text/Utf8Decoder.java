package io.github.smarty4j.internal.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Turns bytes into the strings that {@link Bytes} describes. The JDK's decoder loses stray bytes, and is slow on all
 * that follows the first accent; this one copies each run of ASCII in bulk.
 */
final class Utf8Decoder {
    private static final VarHandle EIGHT = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    /** From this length on, the JDK widens a run faster than a loop does. */
    private static final int BULK = 48;

    private Utf8Decoder() {}

    static String decode(byte[] bytes, int from, int to) {
        int end = asciiEnd(bytes, from, to);
        if (end == to) {
            return new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
        }
        Scratch scratch = Scratch.take(to - from);
        String narrow = isLatin1(bytes, end, to) ? narrow(bytes, from, end, to, scratch.bytes(to - from)) : null;
        String text = narrow != null ? narrow : wide(bytes, from, end, to, scratch.chars(mostChars(bytes, from, to)));
        scratch.give();
        return text;
    }

    /** There are no more chars than bytes. A large text is counted, as it may need only a third of that room. */
    private static int mostChars(byte[] bytes, int from, int to) {
        int count = to - from;
        if (count > Scratch.LARGEST_KEPT) {
            for (int i = asciiEnd(bytes, from, to); i < to; i = asciiEnd(bytes, i, to)) {
                int length = Math.max(1, sequenceLength(bytes, i, to));
                count -= length - (length == 4 ? 2 : 1);
                i += length;
            }
        }
        return count;
    }

    /** Decodes text that the JVM stores with a byte for each char. Gives null for any other. */
    private static @Nullable String narrow(byte[] bytes, int from, int firstEnd, int to, byte[] chars) {
        int count = 0;
        for (int i = from, end = firstEnd; i < to; end = asciiEnd(bytes, i, to)) {
            System.arraycopy(bytes, i, chars, count, end - i);
            count += end - i;
            for (i = end; i < to && bytes[i] < 0; i += 2) {
                if (!isLatin1(bytes, i, to)) {
                    return null;
                }
                chars[count++] = (byte) (bytes[i] << 6 | (bytes[i + 1] & 0x3F));
            }
        }
        return new String(chars, 0, count, StandardCharsets.ISO_8859_1);
    }

    private static String wide(byte[] bytes, int from, int firstEnd, int to, char[] chars) {
        Widener widener = null;
        int count = 0;
        for (int i = from, end = firstEnd; i < to; end = asciiEnd(bytes, i, to)) {
            if (end - i >= BULK) {
                widener = widener != null ? widener : new Widener(bytes, chars);
                widener.copy(i, end, count);
                count += end - i;
                i = end;
            }
            while (i < end) {
                chars[count++] = (char) bytes[i++];
            }
            while (i < to && bytes[i] < 0) {
                int length = sequenceLength(bytes, i, to);
                count += Character.toChars(codePoint(bytes, i, length), chars, count);
                i += Math.max(1, length);
            }
        }
        return new String(chars, 0, count);
    }

    /** Whether a character from U+0080 to U+00FF starts at an index. */
    private static boolean isLatin1(byte[] bytes, int at, int to) {
        return (bytes[at] & 0xFE) == 0xC2 && at + 1 < to && (bytes[at + 1] & 0xC0) == 0x80;
    }

    static int asciiEnd(byte[] bytes, int from, int to) {
        int i = from;
        while (i <= to - 4 * Long.BYTES
                && isAscii(eight(bytes, i) | eight(bytes, i + 8) | eight(bytes, i + 16) | eight(bytes, i + 24))) {
            i += 4 * Long.BYTES;
        }
        while (i <= to - Long.BYTES && isAscii(eight(bytes, i))) {
            i += Long.BYTES;
        }
        while (i < to && bytes[i] >= 0) {
            i++;
        }
        return i;
    }

    private static long eight(byte[] bytes, int at) {
        return (long) EIGHT.get(bytes, at);
    }

    private static boolean isAscii(long eight) {
        return (eight & 0x8080_8080_8080_8080L) == 0;
    }

    private static int codePoint(byte[] bytes, int at, int length) {
        if (length == 0) {
            return Bytes.RAW | (bytes[at] & 0xFF);
        }
        int point = bytes[at] & (0x7F >> length);
        for (int i = 1; i < length; i++) {
            point = point << 6 | (bytes[at + i] & 0x3F);
        }
        return point;
    }

    /** The length of the valid multibyte sequence at an index, or 0. The second byte rules out overlong forms. */
    private static int sequenceLength(byte[] bytes, int at, int to) {
        int lead = bytes[at] & 0xFF;
        int length = lead < 0xC2 || lead > 0xF4 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
        if (length == 0 || at + length > to) {
            return 0;
        }
        int second = bytes[at + 1] & 0xFF;
        int lowest = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
        int highest = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
        boolean valid = second >= lowest && second <= highest;
        for (int i = 2; valid && i < length; i++) {
            valid = (bytes[at + i] & 0xC0) == 0x80;
        }
        return valid ? length : 0;
    }

    /** Copies runs of ASCII into chars with the JDK's vector instructions. */
    private static final class Widener {
        private final CharsetDecoder decoder = StandardCharsets.ISO_8859_1.newDecoder();
        private final ByteBuffer source;
        private final CharBuffer target;

        Widener(byte[] bytes, char[] chars) {
            source = ByteBuffer.wrap(bytes);
            target = CharBuffer.wrap(chars);
        }

        void copy(int from, int to, int at) {
            decoder.decode(source.limit(to).position(from), target.position(at), false);
        }
    }

    /** The arrays that text is decoded into before a string copies it. A few large ones are kept, as a page's body needs them on each render. */
    private static final class Scratch {
        private static final int SMALLEST_KEPT = 1024;
        private static final int LARGEST_KEPT = 1 << 20;
        private static final int PLACES = 8;
        private static final AtomicReferenceArray<@Nullable SoftReference<Scratch>> KEPT =
                new AtomicReferenceArray<>(PLACES);

        private @Nullable SoftReference<Scratch> reference;
        private byte @Nullable [] bytes;
        private char @Nullable [] chars;

        static Scratch take(int length) {
            if (length < SMALLEST_KEPT || length > LARGEST_KEPT) {
                return new Scratch();
            }
            SoftReference<Scratch> kept = KEPT.getAndSet(place(), null);
            Scratch scratch = kept == null ? null : kept.get();
            if (scratch == null) {
                scratch = new Scratch();
                scratch.reference = new SoftReference<>(scratch);
            }
            return scratch;
        }

        byte[] bytes(int length) {
            bytes = bytes != null && bytes.length >= length ? bytes : new byte[length];
            return bytes;
        }

        char[] chars(int length) {
            chars = chars != null && chars.length >= length ? chars : new char[length];
            return chars;
        }

        void give() {
            if (reference != null) {
                KEPT.lazySet(place(), reference);
            }
        }

        private static int place() {
            return (int) Thread.currentThread().getId() & (PLACES - 1);
        }
    }
}
