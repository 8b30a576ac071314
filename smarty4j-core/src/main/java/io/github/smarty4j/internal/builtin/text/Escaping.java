package io.github.smarty4j.internal.builtin.text;

import io.github.smarty4j.internal.runtime.output.TextSink;
import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.internal.text.Spelling;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.value.Values;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code escape} and {@code unescape} modifiers, and PHP's backslash quoting. */
public final class Escaping {
    private static final List<String> TYPES = List.of(
            "html",
            "htmlall",
            "force",
            "url",
            "urlpathinfo",
            "quotes",
            "hex",
            "hexentity",
            "decentity",
            "javascript",
            "mail",
            "nonstd");

    /** The type in {@code escape:true}, which Smarty takes for html. */
    private static final String ESCAPE_TRUE = "1";

    private Escaping() {}

    /** Escapes text for the place that {@code escType} names. An unknown type returns the text. */
    @SmartyModifier
    public static @Nullable String escape(
            Context context,
            TextSink out,
            @Nullable Object string,
            @Default("html") String escType,
            @Nullable String charSet,
            @Default("true") boolean doubleEncode) {
        String text = Values.string(string);
        return switch (escType) {
            case "html", "force", ESCAPE_TRUE ->
                doubleEncode && HtmlEntities.writeSpecial(context, out, text)
                        ? null
                        : HtmlEntities.encodeSpecial(context, text, EntityFlags.QUOTES, charSet, doubleEncode);
            case "htmlall" ->
                doubleEncode && isPlainAscii(text, charSet) && HtmlEntities.writeSpecial(context, out, text)
                        ? null
                        : htmlAll(context, text, charSet, doubleEncode);
            case "url" -> PercentEncoding.writeRaw(context, out, text);
            case "javascript" -> javascript(out, Cost.read(context, text));
            case "quotes" -> quotes(out, Cost.read(context, text));
            default -> escapeOther(context, text, escType);
        };
    }

    /** In ASCII, only the special characters have names. */
    private static boolean isPlainAscii(String text, @Nullable String charSet) {
        return (charSet == null || charSet.equalsIgnoreCase("UTF-8")) && Ascii.isAscii(text);
    }

    private static String htmlAll(Context context, String text, @Nullable String charSet, boolean doubleEncode) {
        String decoded =
                Charsets.decode(context, text, Charsets.of(context, text, Values.truth(charSet) ? charSet : null));
        return HtmlEntities.encodeAll(context, Unicode.scrub(decoded, "?"), EntityFlags.QUOTES, doubleEncode);
    }

    private static String escapeOther(Context context, String text, String type) {
        return switch (type) {
            case "urlpathinfo" -> PercentEncoding.encode(context, text, "-_.~/", false);
            case "hex" -> PercentEncoding.encodeEveryByte(context, text);
            case "hexentity" -> references(context, text, 0, true);
            case "decentity" -> references(context, text, 0, false);
            case "nonstd" -> references(context, text, '~', false);
            case "mail" ->
                Replacement.replaceAll(context, Replacement.replaceAll(context, text, "@", " [AT] "), ".", " [DOT] ");
            default -> {
                Warnings.ESCAPE_TYPES.once(
                        context,
                        "unknown escape type " + Warnings.quote(type) + ", so the modifier changes nothing"
                                + Spelling.hint(type, TYPES));
                yield text;
            }
        };
    }

    /** For any kind of JavaScript string, inside a script element too. */
    private static @Nullable String javascript(TextSink out, String text) {
        int copied = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (needsBackslash(text, i, c)) {
                out.append(text, copied, i).append('\\').append(c == '\n' ? 'n' : c == '\r' ? 'r' : c);
                copied = i + 1;
            }
        }
        out.append(text, copied, text.length());
        return null;
    }

    private static boolean needsBackslash(String text, int at, char c) {
        return switch (c) {
            case '\\', '\'', '"', '`', '\r', '\n' -> true;
            case '/', 's', 'S' -> at > 0 && text.charAt(at - 1) == '<';
            case '!' -> text.startsWith("<!--", at - 1);
            case '$' -> text.startsWith("${", at);
            case '{' -> text.startsWith("${", at - 1);
            default -> false;
        };
    }

    private static @Nullable String quotes(TextSink out, String text) {
        int copied = 0;
        for (int quote = text.indexOf('\''); quote >= 0; quote = text.indexOf('\'', quote + 1)) {
            if (!text.startsWith("\\", quote - 1)) {
                out.append(text, copied, quote).append('\\');
                copied = quote;
            }
        }
        out.append(text, copied, text.length());
        return null;
    }

    /** Writes the code points from {@code lowest} up as numeric references. */
    private static String references(Context context, String string, int lowest, boolean hex) {
        String text = Unicode.scrub(string, "?");
        TextBuilder out = new TextBuilder(context, text.length());
        int i = 0;
        while (i < text.length()) {
            int c = text.codePointAt(i);
            if (c < lowest) {
                out.appendCodePoint(c);
            } else if (hex) {
                out.append("&#x").append(Ascii.upper(Integer.toHexString(c))).append(';');
            } else {
                out.append("&#").append(Integer.toString(c)).append(';');
            }
            i += Character.charCount(c);
        }
        return out.toString();
    }

    /** Undoes {@code escape} for the types html, htmlall (or entity) and url. Another type returns the text. */
    @SmartyModifier
    public static String unescape(
            Context context, String string, @Default("html") String escType, @Nullable String charSet) {
        return switch (escType) {
            case "html" -> HtmlEntities.decode(context, string, EntityFlags.QUOTES, false, StandardCharsets.UTF_8);
            case "htmlall", "entity" -> {
                Charset charset = Charsets.of(context, string, charSet);
                String text = Charsets.encode(context, Unicode.scrub(string, "?"), charset);
                yield HtmlEntities.decode(context, text, EntityFlags.QUOTES, true, charset);
            }
            case "url" -> PercentEncoding.decode(context, string);
            default -> string;
        };
    }

    @SmartyModifier
    public static String addslashes(Context context, String string) {
        TextBuilder out = new TextBuilder(context, string.length());
        for (int i = 0; i < string.length(); i++) {
            char c = string.charAt(i);
            if (c == '\'' || c == '"' || c == '\\' || c == 0) {
                out.append('\\');
            }
            out.append(c == 0 ? '0' : c);
        }
        return out.toString();
    }

    @SmartyModifier
    public static String stripslashes(Context context, String string) {
        TextBuilder out = new TextBuilder(context, string.length());
        boolean quoted = false;
        for (int i = 0; i < string.length(); i++) {
            char c = string.charAt(i);
            if (quoted || c != '\\') {
                out.append(quoted && c == '0' ? '\0' : c);
            }
            quoted = !quoted && c == '\\';
        }
        return out.toString();
    }
}
