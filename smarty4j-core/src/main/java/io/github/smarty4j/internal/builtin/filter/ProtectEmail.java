package io.github.smarty4j.internal.builtin.filter;

import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.OutputFilter;

/** The output filter {@code protect_email}. It spells addresses in character references, which only browsers undo. */
public final class ProtectEmail implements OutputFilter {

    @Override
    public String filter(String page, Context context) {
        return page.indexOf('@') < 0
                ? page
                : HtmlScanner.rewrite(page, (part, text) -> isDecoded(part, text) ? encode(text) : text);
    }

    /** Elsewhere in a tag an at sign is rather a file's or an attribute's name. */
    private static boolean isDecoded(HtmlScanner.Stretch part, String text) {
        return part == HtmlScanner.Stretch.TEXT
                || part == HtmlScanner.Stretch.PLAIN_TEXT
                || (part == HtmlScanner.Stretch.TAG && text.contains("mailto:"));
    }

    private static String encode(String text) {
        StringBuilder out = new StringBuilder(text.length());
        int done = 0;
        for (int sign = text.indexOf('@'); sign >= 0; sign = text.indexOf('@', sign + 1)) {
            int start = sign;
            while (start > done && isPart(text.charAt(start - 1), "._%+-")) {
                start--;
            }
            int end = sign + 1;
            while (end < text.length() && isPart(text.charAt(end), ".-")) {
                end++;
            }
            while (text.charAt(end - 1) == '.') {
                end--;
            }
            if (start < sign && text.substring(sign, end).contains(".")) {
                out.append(text, done, start);
                for (int i = start; i < end; i++) {
                    out.append("&#").append((int) text.charAt(i)).append(';');
                }
                done = end;
            }
        }
        return out.append(text, done, text.length()).toString();
    }

    private static boolean isPart(char c, String punctuation) {
        return Ascii.isLetterOrDigit(c) || punctuation.indexOf(c) >= 0;
    }
}
