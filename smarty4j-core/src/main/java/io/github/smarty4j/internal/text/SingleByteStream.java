package io.github.smarty4j.internal.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * Takes a page in UTF-8, in pieces that may end inside a character, and passes it on in a character set of one byte for
 * each character. One that the set lacks becomes a numeric reference, and bytes that are not UTF-8 stay as they are.
 */
public final class SingleByteStream extends OutputStream {
    private static final int ASCII = 0x80;
    private static final int PIECE = 8192;
    private static final char UNASSIGNED = '\uFFFD';

    private final OutputStream out;

    /** The characters of the bytes from 0x80 up. */
    private final String upperHalf;

    private final byte[] pending = new byte[PIECE];
    private int size;

    /** The character set must be one that {@link #suits}. */
    public SingleByteStream(OutputStream out, Charset charset) {
        this.out = out;
        this.upperHalf = characters(charset).substring(ASCII);
    }

    /**
     * Tells whether a character set has ASCII in its lower half, and one byte for each character. In any other, a value's
     * bytes could spell a quote or a backslash that no escaper has seen.
     */
    public static boolean suits(Charset charset) {
        return charset.canEncode()
                && charset.newEncoder().maxBytesPerChar() == 1
                && characters(charset)
                        .startsWith(characters(StandardCharsets.ISO_8859_1).substring(0, ASCII));
    }

    private static String characters(Charset charset) {
        byte[] all = new byte[2 * ASCII];
        for (int i = 0; i < all.length; i++) {
            all[i] = (byte) i;
        }
        return new String(all, charset);
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        int done = 0;
        while (done < length) {
            if (size == PIECE) {
                pass(wholeCharacters());
            }
            int count = Math.min(length - done, PIECE - size);
            System.arraycopy(bytes, from + done, pending, size, count);
            size += count;
            done += count;
        }
    }

    @Override
    public void flush() throws IOException {
        pass(wholeCharacters());
        out.flush();
    }

    /** Passes on the end of the page. The other stream is neither flushed nor closed. */
    @Override
    public void close() throws IOException {
        pass(size);
    }

    /** How many of the pending bytes are surely not a part of a character that has yet to end. */
    private int wholeCharacters() {
        for (int i = size - 1; i >= Math.max(0, size - 3); i--) {
            int leadingOnes = Integer.numberOfLeadingZeros(~(pending[i] << 24));
            if (leadingOnes != 1) {
                return i + leadingOnes > size ? i : size;
            }
        }
        return size;
    }

    private void pass(int count) throws IOException {
        ByteArrayOutputStream converted = new ByteArrayOutputStream(count);
        for (int c : Bytes.decode(pending, 0, count).codePoints().toArray()) {
            int position = c < ASCII || c == UNASSIGNED ? -1 : upperHalf.indexOf(c);
            if (c < ASCII || Bytes.isRaw(c)) {
                converted.write(c);
            } else if (position >= 0) {
                converted.write(ASCII + position);
            } else {
                converted.writeBytes(("&#" + c + ";").getBytes(StandardCharsets.US_ASCII));
            }
        }
        size -= count;
        System.arraycopy(pending, count, pending, 0, size);
        converted.writeTo(out);
    }
}
