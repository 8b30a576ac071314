package io.github.smarty4j.internal.builtin.text;

import io.github.smarty4j.internal.runtime.output.TextSink;
import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.value.Values;
import org.jspecify.annotations.Nullable;

/** The {@code strip_tags} modifier. It tidies text for display, and is no defence against hostile HTML. */
public final class TagStripping {
    private final String html;
    private int at;
    private int nested;

    private TagStripping(String html) {
        this.html = html;
    }

    /** Turns each {@code <…>} into a space or, given false, removes tags as PHP's function of this name does. */
    @SmartyModifier("strip_tags")
    public static @Nullable String stripTags(
            Context context,
            TextSink out,
            @Nullable Object string,
            @Default("true") @Nullable Object replaceWithSpace) {
        String html = Cost.read(context, Values.string(string));
        return Counting.isTrue(replaceWithSpace) ? blankTags(out, html) : new TagStripping(html).text(out);
    }

    private static @Nullable String blankTags(TextSink out, String html) {
        int copied = 0;
        for (int open = html.indexOf('<'); open >= 0; open = html.indexOf('<', copied)) {
            int close = html.indexOf('>', open);
            if (close < 0) {
                break;
            }
            out.append(html, copied, open).append(' ');
            copied = close + 1;
        }
        out.append(html, copied, html.length());
        return null;
    }

    private @Nullable String text(TextSink out) {
        int nul = html.indexOf(0);
        while (at < html.length()) {
            int open = html.indexOf('<', at);
            int end = open < 0 ? html.length() : open;
            for (nul = nul < 0 || nul >= at ? nul : html.indexOf(0, at);
                    nul >= 0 && nul < end;
                    nul = html.indexOf(0, at)) {
                out.append(html, at, nul);
                at = nul + 1;
            }
            out.append(html, at, end);
            at = end + 1;
            if (spaceFollows()) {
                out.append('<');
            } else {
                skipTag();
            }
        }
        return null;
    }

    private boolean spaceFollows() {
        return at < html.length() && Ascii.isSpace(html.charAt(at));
    }

    /** Skips to the {@code >} that is neither quoted nor the partner of a nested {@code <}. */
    private void skipTag() {
        char quote = 0;
        while (at < html.length()) {
            char c = html.charAt(at++);
            if (c == '"' || c == '\'') {
                quote = toggle(quote, c);
            }
            if (quote != 0) {
                continue;
            }
            if (c == '<') {
                nested += spaceFollows() ? 0 : 1;
            } else if (c == '>' && !closesNested()) {
                return;
            } else if (c == '!' && behind("<!") && !ahead("doctype")) {
                skipDeclaration();
                return;
            } else if (c == '?' && behind("<?") && !ahead("xml")) {
                skipInstruction();
                return;
            }
        }
    }

    private boolean closesNested() {
        boolean closes = nested > 0;
        nested -= closes ? 1 : 0;
        return closes;
    }

    private boolean ahead(String word) {
        return html.regionMatches(true, at, word, 0, word.length());
    }

    private void skipDeclaration() {
        if (html.startsWith("--", at)) {
            int end = html.indexOf("-->", at);
            at = end < 0 ? html.length() : end + "-->".length();
            return;
        }
        char quote = 0;
        while (at < html.length()) {
            char c = html.charAt(at++);
            if (c == '>' && !closesNested() && quote == 0) {
                return;
            }
            quote = isUnescapedQuote(c) ? toggle(quote, c) : quote;
        }
    }

    /** Embedded code ends at a {@code ?>} outside its strings and parentheses. */
    private void skipInstruction() {
        char quote = 0;
        int parentheses = 0;
        while (at < html.length()) {
            char c = html.charAt(at++);
            if (isUnescapedQuote(c)) {
                quote = toggle(quote, c);
            } else if (quote == 0 && (c == '(' || c == ')')) {
                parentheses += c == '(' ? 1 : -1;
            } else if (c == '>' && !closesNested() && quote == 0 && parentheses == 0 && behind("?>")) {
                return;
            }
        }
    }

    private boolean isUnescapedQuote(char c) {
        return (c == '"' || c == '\'') && html.charAt(at - 2) != '\\';
    }

    private boolean behind(String text) {
        return html.startsWith(text, at - text.length());
    }

    private static char toggle(char open, char quote) {
        return open == 0 ? quote : open == quote ? 0 : open;
    }
}
