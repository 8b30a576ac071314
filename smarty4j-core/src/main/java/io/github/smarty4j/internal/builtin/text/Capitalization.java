package io.github.smarty4j.internal.builtin.text;

import io.github.smarty4j.internal.runtime.output.Mapper;
import io.github.smarty4j.internal.runtime.output.Output;
import io.github.smarty4j.internal.runtime.output.TextSink;
import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.value.Values;
import org.jspecify.annotations.Nullable;

/** The {@code capitalize} modifier. */
public final class Capitalization {
    /** Punctuation that Unicode's title casing looks through, as in {@code o'neil} and {@code a.b}. */
    private static final String INSIDE_WORDS =
            "'.:\u00B7\u0387\u055F\u05F4\u2018\u2019\u2024\u2027\uFE13\uFE52\uFE55\uFF07\uFF0E\uFF1A";

    private Capitalization() {}

    /**
     * Starts each word with a capital. Words with digits are lower-cased unless {@code ucDigits} is set, and the other
     * letters of a word are left alone unless {@code lcRest} is.
     */
    @SmartyModifier
    public static @Nullable String capitalize(
            Context context,
            TextSink out,
            @Nullable Object string,
            @Default("false") boolean ucDigits,
            @Default("false") boolean lcRest) {
        String text = lcRest ? Unicode.scrub(Values.string(string), "?") : Values.string(string);
        Cost.read(context, text);
        Output page = out.page();
        return !lcRest && page != null && Mapper.capitalized(page, text, out.escapes())
                ? null
                : write(out, text, ucDigits, lcRest);
    }

    private static @Nullable String write(TextSink out, String text, boolean ucDigits, boolean lcRest) {
        boolean plain = isAsciiWithoutDigits(text);
        if (!plain && !Unicode.isValid(text)) {
            return "";
        }
        boolean mindsDigits = !ucDigits && !plain;
        boolean insideWord = false;
        int lowerUntil = 0;
        int copied = 0;
        int previous = ' ';
        int i = 0;
        while (i < text.length()) {
            int c = text.codePointAt(i);
            if (mindsDigits && !Unicode.isWord(previous)) {
                lowerUntil = endOfWordWithDigits(text, i);
            }
            boolean small = i < lowerUntil || (lcRest && insideWord);
            boolean quoted = (previous == '\'' || previous == '"') && startsQuotation(text, i);
            boolean capital = quoted || (!small && !insideWord);
            if (c < 0x80) {
                char letter = capital ? Ascii.upper((char) c) : small ? Ascii.lower((char) c) : (char) c;
                if (letter != c) {
                    out.append(text, copied, i).append(letter);
                    copied = i + 1;
                }
            } else if (capital || small) {
                out.append(text, copied, i).append(beyondAscii(c, small, lcRest, insideWord, quoted));
                copied = i + Character.charCount(c);
            }
            if (!lcRest) {
                insideWord = c < 0x80 ? c == '\'' || Ascii.isLetter(c) : Character.isLetter(c);
            } else if (!isCaseIgnorable(c)) {
                insideWord = isCased(c);
            }
            previous = c;
            i += Character.charCount(c);
            if (!small && !lcRest && Ascii.isLetter(c)) {
                // The rest of the word stays as it is.
                while (i < text.length() && Ascii.isLetter(text.charAt(i))) {
                    i++;
                }
            }
        }
        out.append(text, copied, text.length());
        return null;
    }

    private static String beyondAscii(int c, boolean small, boolean lcRest, boolean insideWord, boolean quoted) {
        String letters = small ? lower(c) : lcRest ? title(c) : Character.toString(c);
        boolean startsWord = !small && !lcRest && !insideWord && Character.getType(c) == Character.LOWERCASE_LETTER;
        return quoted || startsWord ? upperFirst(letters) : letters;
    }

    private static boolean isAsciiWithoutDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x80 || Ascii.isDigit(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    /** The end of a word made of letters, digits and letters again, or {@code start} if none begins there. */
    private static int endOfWordWithDigits(String text, int start) {
        int digits = Unicode.skip(text, start, Character::isLetter);
        int letters = Unicode.skip(text, digits, Unicode::isNumber);
        int end = Unicode.skip(text, letters, Character::isLetter);
        return letters > digits && (end == text.length() || !Unicode.isWord(text.codePointAt(end))) ? end : start;
    }

    private static boolean startsQuotation(String text, int at) {
        return at > 0
                && (text.charAt(at - 1) == '\'' || text.charAt(at - 1) == '"')
                && (at == 1 || Unicode.isSpace(text.charAt(at - 2)))
                && Unicode.isWord(text.codePointAt(at));
    }

    private static String lower(int c) {
        return LetterCase.mapPiece(Character.toString(c), false);
    }

    private static String upperFirst(String letters) {
        int first = Character.charCount(letters.codePointAt(0));
        return LetterCase.mapPiece(letters.substring(0, first), true).concat(letters.substring(first));
    }

    /** A letter whose capital is several letters, such as ß, keeps only the first of them large. */
    private static String title(int c) {
        String upper = upperFirst(Character.toString(c));
        if (Character.toTitleCase(c) != c || Character.isTitleCase(c) || Unicode.length(upper) == 1) {
            return Character.toString(Character.toTitleCase(c));
        }
        int rest = isCased(upper.charAt(0)) && !isCaseIgnorable(upper.charAt(0)) ? 1 : 2;
        return upper.substring(0, rest).concat(LetterCase.mapPiece(upper.substring(rest), false));
    }

    private static boolean isCased(int c) {
        return Character.isLowerCase(c) || Character.isUpperCase(c) || Character.isTitleCase(c);
    }

    private static boolean isCaseIgnorable(int c) {
        return switch (Character.getType(c)) {
            case Character.NON_SPACING_MARK,
                    Character.ENCLOSING_MARK,
                    Character.FORMAT,
                    Character.MODIFIER_LETTER,
                    Character.MODIFIER_SYMBOL -> true;
            default -> INSIDE_WORDS.indexOf(c) >= 0;
        };
    }
}
