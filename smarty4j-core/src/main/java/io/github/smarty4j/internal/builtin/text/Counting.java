package io.github.smarty4j.internal.builtin.text;

import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.internal.text.Bytes;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.value.Values;
import org.jspecify.annotations.Nullable;

/** Lengths of text, and counts of its words, sentences and paragraphs. */
public final class Counting {
    private Counting() {}

    @SmartyModifier
    public static long strlen(Context context, @Nullable Object string) {
        return Bytes.length(Cost.read(context, Values.string(string)));
    }

    @SmartyModifier("mb_strlen")
    public static long mbStrlen(Context context, String string, @Nullable String encoding) {
        return Unicode.length(
                Charsets.decode(context, Cost.read(context, string), Charsets.of(context, string, encoding)));
    }

    @SmartyModifier("count_characters")
    public static long countCharacters(Context context, String string, @Nullable Object includeSpaces) {
        long count = Unicode.length(Cost.read(context, string));
        if (!isTrue(includeSpaces)) {
            for (int i = 0; i < string.length(); i++) {
                count -= Unicode.isSpace(string.charAt(i)) ? 1 : 0;
            }
        }
        return count;
    }

    /** {@code count_characters} and {@code strip_tags} look for the word {@code true}: 1 does not count. */
    static boolean isTrue(@Nullable Object argument) {
        return argument instanceof Boolean flag ? flag : "true".equals(argument);
    }

    /** A word starts with a letter, and goes on over accents, dashes and apostrophes. */
    @SmartyModifier("count_words")
    public static long countWords(Context context, String string) {
        Cost.read(context, string);
        long count = 0;
        boolean inside = false;
        int i = 0;
        while (i < string.length()) {
            int c = string.codePointAt(i);
            if (Character.isLetter(c)) {
                count += inside ? 0 : 1;
                inside = true;
            } else {
                int type = Character.getType(c);
                inside &= c == '\''
                        || c == '’'
                        || type == Character.NON_SPACING_MARK
                        || type == Character.DASH_PUNCTUATION;
            }
            i += Character.charCount(c);
        }
        return count;
    }

    /** Counts the full stops, question marks and exclamation marks that end a word. */
    @SmartyModifier("count_sentences")
    public static long countSentences(Context context, String string) {
        Cost.read(context, string);
        long count = 0;
        for (int i = 1; i < string.length(); i++) {
            char c = string.charAt(i);
            if ((c == '.' || c == '?' || c == '!')
                    && Unicode.isWord(string.codePointBefore(i))
                    && (i + 1 == string.length() || !Unicode.isWord(string.codePointAt(i + 1)))) {
                count++;
            }
        }
        return count;
    }

    /** One more than the runs of line ends. */
    @SmartyModifier("count_paragraphs")
    public static long countParagraphs(Context context, String string) {
        Cost.read(context, string);
        long count = 1;
        for (int i = 0; i < string.length(); i++) {
            if (Ascii.isLineEnd(string, i) && !Ascii.isLineEnd(string, i - 1)) {
                count++;
            }
        }
        return count;
    }
}
