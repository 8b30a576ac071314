package io.github.smarty4j.internal.feature.escape.print;

import io.github.smarty4j.internal.runtime.Render;
import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.internal.text.HtmlSpecials;
import io.github.smarty4j.value.Markup;
import io.github.smarty4j.value.Values;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Values in HTML and XML themselves. */
final class HtmlText {
    private static final Pattern ENDS_SCRIPT = Pattern.compile("(?i)<(?=/?script|!--)");

    private HtmlText() {}

    static String escape(Spot spot, @Nullable Object value, Render render) {
        String text = Values.string(value);
        boolean isMarkup = value instanceof Markup;
        return switch (spot) {
            case TEXT -> isMarkup ? text : HtmlSpecials.escape(text);
            case FIRST_LINE -> isMarkup ? text : keepFirstLine(HtmlSpecials.escape(text));
            case FIRST_TAGLESS_LINE -> keepFirstLine(tagless(text, isMarkup));
            case PROSE_COMMENT -> comment(text, true);
            case COMMENT -> comment(isMarkup ? text : HtmlSpecials.escape(text), false);
            case CDATA -> cdata(text);
            case TAG -> isMarkup ? TagParts.attributes(text, render) : TagParts.attribute(text);
            case ELEMENT_NAME -> TagParts.INERT_ELEMENT;
            default -> tagless(text, isMarkup);
        };
    }

    /** Markup has its ampersands escaped already. */
    private static String tagless(String text, boolean isMarkup) {
        if (!isMarkup) {
            return HtmlSpecials.escape(text);
        }
        return text.replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#039;");
    }

    private static String keepFirstLine(String html) {
        return Ascii.isLineEnd(html, 0) ? "\n" + html : html;
    }

    /** A comment decodes no references, so only what could help to end it, or an element around it, is changed. */
    private static String comment(String text, boolean withoutTags) {
        StringBuilder out = new StringBuilder(text.length());
        int last = text.length() - 1;
        for (int i = 0; i <= last; i++) {
            char c = text.charAt(i);
            boolean risky = switch (c) {
                case '>' -> i == 0 || "-!]".indexOf(text.charAt(i - 1)) >= 0;
                case '<' -> withoutTags && (i == last || text.charAt(i + 1) > ' ');
                case '[' -> withoutTags && i == 0;
                case '-' -> i == last;
                case '!' -> i == last && (i == 0 || text.charAt(i - 1) == '-');
                default -> false;
            };
            out.append(risky ? "&#" + (int) c + ";" : String.valueOf(c));
        }
        return out.toString();
    }

    /** No part of the section's end is left at either edge, where a neighbour could complete it. */
    private static String cdata(String text) {
        String inside = xmlCharacters(text).replace("]]>", "]]]]><![CDATA[>");
        String reopen = "]]><![CDATA[";
        return (text.startsWith(">") || text.startsWith("]") ? reopen : "")
                + inside
                + (text.endsWith("]") ? reopen : "");
    }

    static String references(String text, String characters) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (characters.indexOf(c) < 0) {
                out.append(c);
            } else {
                out.append("&#").append((int) c).append(';');
            }
        }
        return out.toString();
    }

    static String withinScript(String html) {
        return ENDS_SCRIPT.matcher(html).replaceAll("&lt;");
    }

    /** Replaces what no XML document may hold, even as a reference. */
    static String xmlCharacters(String text) {
        StringBuilder out = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            boolean allowed = c < ' '
                    ? c == '\t' || c == '\n' || c == '\r'
                    : c != 0xFFFE && c != 0xFFFF && Character.getType(c) != Character.SURROGATE;
            out.appendCodePoint(allowed ? c : 0xFFFD);
        });
        return out.toString();
    }
}
