package io.github.smarty4j.internal.builtin.text;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.internal.text.Bytes;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.util.Base64;
import java.util.HexFormat;

/** Text taken as a row of bytes or characters. */
public final class Units {
    private Units() {}

    @SmartyModifier
    public static long ord(Context context, String character) {
        return character.isEmpty() ? 0 : Cost.readBytes(context, character).charAt(0);
    }

    @SmartyModifier
    public static String chr(long codepoint) {
        return ByteText.toText(String.valueOf((char) (codepoint & 0xFF)));
    }

    @SmartyModifier
    public static String bin2hex(Context context, String string) {
        context.reserve(Bytes.length(Cost.read(context, string)) * 2L);
        return HexFormat.of().formatHex(Bytes.encode(string));
    }

    @SmartyModifier
    public static String rawurldecode(Context context, String string) {
        return PercentEncoding.decode(context, Cost.read(context, string));
    }

    @SmartyModifier
    public static String strrev(Context context, String string) {
        String bytes = Cost.made(context, Cost.readBytes(context, string));
        return ByteText.toText(new StringBuilder(bytes).reverse().toString());
    }

    @SmartyModifier("str_split")
    public static PhpArray strSplit(Context context, String string, @Default("1") long length) {
        PhpArray pieces = new PhpArray();
        for (Object bytes : mbStrSplit(context, ByteText.of(string), length).values()) {
            pieces.add(ByteText.toText(Values.string(bytes)));
        }
        return pieces;
    }

    @SmartyModifier("mb_str_split")
    public static PhpArray mbStrSplit(Context context, String string, @Default("1") long length) {
        if (length < 1) {
            throw new SmartyException("cannot split text into pieces of length " + length);
        }
        PhpArray pieces = new PhpArray();
        int start = 0;
        while (start < string.length()) {
            int end = Unicode.advance(string, start, length);
            pieces.add(Cost.element(context, string.substring(start, end)));
            start = end;
        }
        return pieces;
    }

    /** The position in characters, or false. */
    @SmartyModifier("mb_strpos")
    public static Object mbStrpos(Context context, String haystack, String needle, @Default("0") long offset) {
        int size = Unicode.length(Cost.read(context, haystack));
        if (offset > size || offset < -size) {
            throw new SmartyException(
                    "the offset " + offset + " is outside the text, which has " + size + " characters");
        }
        int from = Unicode.advance(haystack, 0, offset < 0 ? size + offset : offset);
        int found = new Needle(Cost.read(context, needle)).firstIn(haystack, from);
        return found < 0 ? false : Long.valueOf(haystack.codePointCount(0, found));
    }

    @SmartyModifier("base64_encode")
    public static String base64Encode(Context context, String string) {
        context.reserve(Bytes.length(string) * 4L / 3);
        return Base64.getEncoder().encodeToString(Bytes.encode(string));
    }

    /** Skips characters outside the alphabet or, if strict, gives false for them and for wrong padding. */
    @SmartyModifier("base64_decode")
    public static Object base64Decode(Context context, String string, @Default("false") boolean strict) {
        StringBuilder digits = new StringBuilder(Cost.made(context, string).length());
        int padding = 0;
        boolean wellFormed = true;
        for (int i = 0; i < string.length(); i++) {
            char c = string.charAt(i);
            if (Ascii.isLetterOrDigit(c) || c == '+' || c == '/') {
                digits.append(c);
                wellFormed &= padding == 0;
            } else if (c == '=') {
                padding++;
            } else {
                wellFormed &= c == ' ' || c == '\t' || c == '\r' || c == '\n';
            }
        }
        int spare = digits.length() % 4;
        if (strict && (!wellFormed || spare == 1 || (padding > 0 && (spare == 0 || spare + padding != 4)))) {
            return false;
        }
        byte[] bytes = Base64.getDecoder().decode(digits.substring(0, digits.length() - (spare == 1 ? 1 : 0)));
        return Bytes.decode(bytes, 0, bytes.length);
    }
}
