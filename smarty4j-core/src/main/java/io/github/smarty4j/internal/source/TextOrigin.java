package io.github.smarty4j.internal.source;

import io.github.smarty4j.internal.text.Ascii;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** A source that is its own name: {@code string:} and {@code eval:}. */
final class TextOrigin implements Origin {
    private static final int SHOWN = 60;
    private static final String BASE64 = "base64:";
    private static final String URLENCODE = "urlencode:";

    private final String type;
    private final String text;
    private final Decoder decoder;

    TextOrigin(String type, String text, Decoder decoder) {
        this.type = type;
        this.text = text;
        this.decoder = decoder;
    }

    /** Reads what follows the resource's prefix, which may be encoded. */
    static TextOrigin named(String type, String rest, Decoder decoder) {
        if (rest.startsWith(BASE64)) {
            return new TextOrigin(
                    type, decoder.decode(type + ":base64", base64(rest.substring(BASE64.length()))), decoder);
        }
        if (rest.startsWith(URLENCODE)) {
            return new TextOrigin(
                    type, decoder.decode(type + ":urlencode", unescape(rest.substring(URLENCODE.length()))), decoder);
        }
        return new TextOrigin(type, rest, decoder);
    }

    /** As in PHP, characters outside the alphabet and a stray last digit are dropped. */
    private static byte[] base64(String encoded) {
        StringBuilder digits = new StringBuilder(encoded.length());
        for (int i = 0; i < encoded.length(); i++) {
            char c = encoded.charAt(i);
            if (c == '+' || c == '/' || Ascii.isLetterOrDigit(c)) {
                digits.append(c);
            }
        }
        return Base64.getDecoder().decode(digits.substring(0, digits.length() - (digits.length() % 4 == 1 ? 1 : 0)));
    }

    /** As in PHP, a percent sign that starts no escape stands for itself. */
    private static byte[] unescape(String encoded) {
        byte[] in = encoded.getBytes(StandardCharsets.UTF_8);
        ByteArrayOutputStream out = new ByteArrayOutputStream(in.length);
        int i = 0;
        while (i < in.length) {
            if (in[i] == '%'
                    && i + 2 < in.length
                    && HexFormat.isHexDigit(in[i + 1])
                    && HexFormat.isHexDigit(in[i + 2])) {
                out.write(HexFormat.fromHexDigit(in[i + 1]) * 16 + HexFormat.fromHexDigit(in[i + 2]));
                i += 3;
            } else {
                out.write(in[i] == '+' ? ' ' : in[i]);
                i++;
            }
        }
        return out.toByteArray();
    }

    @Override
    public String name() {
        int end = 0;
        while (end < text.length() && end < SHOWN && text.charAt(end) >= ' ') {
            end = text.offsetByCodePoints(end, 1);
        }
        return type + ":" + text.substring(0, end) + (end < text.length() ? "..." : "");
    }

    @Override
    public String type() {
        return type;
    }

    @Override
    public Object version() {
        return text;
    }

    @Override
    public String read() {
        return read(decoder.maxBytes());
    }

    @Override
    public String read(long maxBytes) {
        return Decoder.clean(name(), text, maxBytes);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TextOrigin origin && type.equals(origin.type) && text.equals(origin.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return type + ":" + text;
    }
}
