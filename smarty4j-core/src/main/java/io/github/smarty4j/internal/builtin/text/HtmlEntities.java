package io.github.smarty4j.internal.builtin.text;

import io.github.smarty4j.internal.runtime.output.Output;
import io.github.smarty4j.internal.runtime.output.TextSink;
import io.github.smarty4j.internal.runtime.output.Transcoder;
import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.internal.text.Bytes;
import io.github.smarty4j.internal.text.HtmlSpecials;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.SmartyModifier;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** PHP's functions that write and read HTML's character references. */
public final class HtmlEntities {
    /** {@code ENT_QUOTES | ENT_SUBSTITUTE}. */
    private static final String DEFAULT_FLAGS = "11";

    private static final int QUOTES = 3;
    private static final int SUBSTITUTE = 8;

    private HtmlEntities() {}

    @SmartyModifier
    public static @Nullable String htmlspecialchars(
            Context context,
            TextSink out,
            String string,
            @Default(DEFAULT_FLAGS) long flags,
            @Nullable String encoding,
            @Default("true") boolean doubleEncode) {
        return (flags | SUBSTITUTE) == (QUOTES | SUBSTITUTE) && doubleEncode && writeSpecial(context, out, string)
                ? null
                : encodeSpecial(context, string, new EntityFlags(flags), encoding, doubleEncode);
    }

    /** Escapes the five special characters, and puts U+FFFD for what is not valid UTF-8. */
    public static String encodeQuoted(Context context, String string) {
        return encodeSpecial(context, string, new EntityFlags(QUOTES | SUBSTITUTE), null, true);
    }

    /** Escapes the five special characters. For text that is not valid UTF-8, it writes nothing and returns false. */
    static boolean writeSpecial(Context context, TextSink out, String text) {
        Output page = out.page();
        if (page != null && !out.escapes()) {
            return Transcoder.write(page, text, 0, text.length(), true);
        }
        int first = HtmlSpecials.plainEnd(Cost.read(context, text), 0);
        if (first < text.length() && !Unicode.isValid(text)) {
            return false;
        }
        int copied = 0;
        for (int i = first; i < text.length(); i = HtmlSpecials.plainEnd(text, i + 1)) {
            char c = text.charAt(i);
            if (HtmlSpecials.isSpecial(c)) {
                out.append(text, copied, i).append(HtmlSpecials.escape(c));
                copied = i + 1;
            }
        }
        out.append(text, copied, text.length());
        return true;
    }

    @SmartyModifier
    public static String htmlentities(
            Context context,
            String string,
            @Default(DEFAULT_FLAGS) long flags,
            @Nullable String encoding,
            @Default("true") boolean doubleEncode) {
        Charset charset = Charsets.of(context, string, Charsets.namedOrUtf8(encoding));
        String text = Charsets.decode(context, string, charset);
        return Charsets.encode(context, encodeAll(context, text, new EntityFlags(flags), doubleEncode), charset);
    }

    @SmartyModifier("htmlspecialchars_decode")
    public static String htmlspecialcharsDecode(Context context, String string, @Default(DEFAULT_FLAGS) long flags) {
        return decode(context, string, new EntityFlags(flags), false, StandardCharsets.UTF_8);
    }

    @SmartyModifier("html_entity_decode")
    public static String htmlEntityDecode(
            Context context, String string, @Default(DEFAULT_FLAGS) long flags, @Nullable String encoding) {
        Charset charset = Charsets.of(context, string, Charsets.namedOrUtf8(encoding));
        return decode(context, string, new EntityFlags(flags), true, charset);
    }

    /** Escapes as Smarty's form tags do: entities stay as they are, and so does the apostrophe. */
    public static String encodeForForm(Context context, String string) {
        return encodeSpecial(context, string, EntityFlags.COMPAT, null, false);
    }

    static String encodeSpecial(
            Context context, String string, EntityFlags flags, @Nullable String encoding, boolean doubleEncode) {
        if (!flags.replacesDisallowed() && HtmlSpecials.isPlain(Cost.read(context, string))) {
            return string;
        }
        String text = Charsets.isUtf8(Charsets.namedOrUtf8(encoding)) ? repair(string, flags) : string;
        return encode(context, text, flags, null, doubleEncode);
    }

    static String encodeAll(Context context, String string, EntityFlags flags, boolean doubleEncode) {
        EntityTable names = flags.xml() ? null : EntityTable.of(flags.html5());
        return encode(context, repair(string, flags), flags, names, doubleEncode);
    }

    private static String repair(String text, EntityFlags flags) {
        String substitute = flags.substitute();
        if (substitute == null) {
            return Unicode.isValid(text) ? text : "";
        }
        return Unicode.scrub(text, substitute);
    }

    private static String encode(
            Context context, String text, EntityFlags flags, @Nullable EntityTable names, boolean doubleEncode) {
        TextBuilder out = new TextBuilder(context, text.length() + 16L);
        boolean onlySpecials = names == null && !flags.replacesDisallowed();
        int i = 0;
        while (i < text.length()) {
            int c = text.codePointAt(i);
            int kept = c == '&' && !doubleEncode
                    ? validReferenceEnd(text, i, flags)
                    : onlySpecials ? HtmlSpecials.plainEnd(text, i) : -1;
            if (kept > i) {
                out.append(text, i, kept);
                i = kept;
                continue;
            }
            int named = names == null || !flags.covers(c) ? -1 : appendName(out, text, i, names, flags.html5());
            if (named > 0) {
                i = named;
                continue;
            }
            if (HtmlSpecials.isSpecial(c) && flags.covers(c)) {
                boolean numeric = flags.html4() || (names != null && !flags.html5());
                out.append(c == '\'' && !numeric ? "&apos;" : HtmlSpecials.escape((char) c));
            } else {
                out.appendCodePoint(flags.replacesDisallowed() && !flags.allows(c) ? 0xFFFD : c);
            }
            i += Character.charCount(c);
        }
        return out.toString();
    }

    /** Appends the name of what stands at {@code at} and returns the index after it, or returns -1. */
    private static int appendName(TextBuilder out, String text, int at, EntityTable names, boolean html5) {
        if (!html5 && text.charAt(at) < 0x80) {
            return -1;
        }
        for (int count = html5 ? 2 : 1; count > 0; count--) {
            int end = Unicode.advance(text, at, count);
            String name = names.name(text.substring(at, end));
            if (name != null) {
                out.append('&').append(name).append(';');
                return end;
            }
        }
        return -1;
    }

    private static int validReferenceEnd(String text, int ampersand, EntityFlags flags) {
        int end = referenceEnd(text, ampersand);
        if (end < 0) {
            return -1;
        }
        String name = text.substring(ampersand + 1, end - 1);
        return (name.charAt(0) == '#' ? number(name) >= 0 : flags.resolve(name, true) != null) ? end : -1;
    }

    /** The index after the semicolon of what is shaped like a reference, or -1. */
    private static int referenceEnd(String text, int ampersand) {
        int first = text.startsWith("#", ampersand + 1) ? ampersand + 2 : ampersand + 1;
        int end = first;
        while (end < text.length() && Ascii.isLetterOrDigit(text.charAt(end))) {
            end++;
        }
        return end > first && text.startsWith(";", end) ? end + 1 : -1;
    }

    /** The code point of {@code #65} or {@code #x41}, or -1. */
    private static int number(String name) {
        int radix = Ascii.lower(name.charAt(1)) == 'x' ? 16 : 10;
        int value = -1;
        for (int i = radix == 16 ? 2 : 1; i < name.length(); i++) {
            int digit = Ascii.digit(name.charAt(i), radix);
            value = Math.max(value, 0) * radix + digit;
            if (digit < 0 || value > Character.MAX_CODE_POINT) {
                return -1;
            }
        }
        return value;
    }

    static String decode(Context context, String text, EntityFlags flags, boolean all, Charset charset) {
        int ampersand = Cost.read(context, text).indexOf('&');
        if (ampersand < 0) {
            return text;
        }
        CharsetEncoder encoder = Charsets.isUtf8(charset) ? null : charset.newEncoder();
        TextBuilder out = new TextBuilder(context, text.length());
        int copied = 0;
        for (; ampersand >= 0; ampersand = text.indexOf('&', ampersand + 1)) {
            int end = referenceEnd(text, ampersand);
            String meaning = end < 0 ? null : meaning(text.substring(ampersand + 1, end - 1), flags, all);
            if (meaning != null && flags.covers(meaning.charAt(0)) && (encoder == null || encoder.canEncode(meaning))) {
                out.append(text, copied, ampersand).append(Charsets.encode(context, meaning, charset));
                copied = end;
            }
        }
        return Bytes.normalize(out.append(text, copied, text.length()).toString());
    }

    private static @Nullable String meaning(String name, EntityFlags flags, boolean all) {
        if (name.charAt(0) != '#') {
            return flags.resolve(name, all);
        }
        int c = number(name);
        // HTML5 allows a carriage return, but not a reference to one.
        boolean allowed = c >= 0 && flags.allows(c) && !(c == '\r' && flags.html5());
        return allowed && (all || HtmlSpecials.isSpecial(c)) ? Character.toString(c) : null;
    }
}
