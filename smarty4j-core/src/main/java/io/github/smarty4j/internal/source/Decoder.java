package io.github.smarty4j.internal.source;

import io.github.smarty4j.Location;
import io.github.smarty4j.SmartyException;
import io.github.smarty4j.TemplateSyntaxException;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.options.Settings;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Turns files as people save them into clean text: no byte-order mark, and LF for every line end. */
public final class Decoder {
    private static final char MARK = '\uFEFF';
    private static final char REPLACEMENT = '\uFFFD';

    private final Charset charset;
    private final long maxBytes;

    Decoder(Settings settings) {
        this.charset = settings.get(Option.TEMPLATE_ENCODING);
        this.maxBytes = settings.get(Option.MAX_SOURCE_BYTES);
    }

    long maxBytes() {
        return maxBytes;
    }

    String decode(String name, byte[] bytes) {
        return decode(
                name,
                bytes,
                charset,
                "Save the file as UTF-8, or set the option 'template_encoding' to its character set");
    }

    /**
     * Decodes a file in the character set of its byte-order mark, or else in the given one.
     *
     * @param advice the sentence that ends the error for a wrongly encoded file
     */
    public static String decode(String name, byte[] bytes, Charset declared, String advice) {
        Charset marked = markedCharset(bytes);
        Charset charset = marked == null ? declared : marked;
        String text = new String(bytes, charset);
        if (text.indexOf(REPLACEMENT) >= 0) {
            verify(name, bytes, charset, text, advice);
        }
        return normalize(text);
    }

    /** Cleans text that was never bytes, and holds it to the limit on its size in UTF-8. */
    static String clean(String name, String text, long maxBytes) {
        if (text.length() > maxBytes
                || (3L * text.length() > maxBytes && text.getBytes(StandardCharsets.UTF_8).length > maxBytes)) {
            throw tooBig(name, maxBytes, "max_source_bytes");
        }
        return normalize(text);
    }

    static SmartyException tooBig(String name, long limit, String option) {
        return new SmartyException(
                "'" + name + "' is over the size limit of " + limit + " bytes (option '" + option + "')");
    }

    private static String normalize(String text) {
        String unmarked = !text.isEmpty() && text.charAt(0) == MARK ? text.substring(1) : text;
        return unmarked.indexOf('\r') < 0
                ? unmarked
                : unmarked.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** The character set that a byte-order mark names, or null if there is none. */
    public static @Nullable Charset markedCharset(byte[] bytes) {
        int start = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
        return switch (start) {
            case 0xFEFF -> StandardCharsets.UTF_16BE;
            case 0xFFFE -> continuesWith(bytes, 0, 0) ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
            case 0 -> continuesWith(bytes, 0xFE, 0xFF) ? Charset.forName("UTF-32BE") : null;
            case 0xEFBB -> bytes.length > 2 && bytes[2] == (byte) 0xBF ? StandardCharsets.UTF_8 : null;
            default -> null;
        };
    }

    private static boolean continuesWith(byte[] bytes, int third, int fourth) {
        return bytes.length > 3 && bytes[2] == (byte) third && bytes[3] == (byte) fourth;
    }

    /** Tells a replacement character that the file really holds from one that stands for bad bytes. */
    private static void verify(String name, byte[] bytes, Charset charset, String lenient, String advice) {
        CharsetDecoder strict = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(lenient.length() + 1);
        CoderResult result = strict.decode(in, out, true);
        if (result.isError()) {
            int at = normalize(lenient.substring(0, out.position())).length();
            String bad = HexFormat.of().withUpperCase().toHexDigits(bytes[in.position()]);
            throw error(
                    name, normalize(lenient), at, "byte 0x" + bad + " is not valid " + charset.name() + ". " + advice);
        }
    }

    /** Tells a space or a tab, or one of the no-break spaces that keyboards and web pages put in their place. */
    public static boolean isBlank(char c) {
        return c == ' ' || c == '\t' || c == '\u00A0' || c == '\u2007' || c == '\u202F';
    }

    /** Makes the failure for a fault at an offset in decoded text. */
    public static TemplateSyntaxException error(String name, String text, int offset, String reason) {
        int line = 1;
        int start = 0;
        for (int end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', start)) {
            start = end + 1;
            line++;
        }
        int end = text.indexOf('\n', start);
        return new TemplateSyntaxException(
                reason,
                new Location(name, line, offset - start + 1, text.substring(start, end < 0 ? text.length() : end)));
    }
}
