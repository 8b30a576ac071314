package io.github.smarty4j.internal.builtin.text;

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
    public static String capitalize(
            Context context,
            @Nullable Object string,
            @Default("false") boolean ucDigits,
            @Default("false") boolean lcRest) {
        String text = lcRest ? Unicode.scrub(Values.string(string), "?") : Values.string(string);
        if (!Unicode.isValid(Cost.read(context, text))) {
            return "";
        }
        TextBuilder out = new TextBuilder(context, text.length());
        boolean insideWord = false;
        int lowerUntil = 0;
        int previous = ' ';
        int i = 0;
        while (i < text.length()) {
            int c = text.codePointAt(i);
            if (!ucDigits && !Unicode.isWord(previous)) {
                lowerUntil = endOfWordWithDigits(text, i);
            }
            if (i < lowerUntil || (lcRest && insideWord)) {
                out.append(startsQuotation(text, i) ? upperFirst(lower(c)) : lower(c));
            } else if (lcRest) {
                out.append(startsQuotation(text, i) ? upperFirst(title(c)) : title(c));
            } else if (startsQuotation(text, i)
                    || (!insideWord && Character.getType(c) == Character.LOWERCASE_LETTER)) {
                out.append(upperFirst(Character.toString(c)));
            } else {
                out.appendCodePoint(c);
            }
            if (!lcRest) {
                insideWord = c == '\'' || Character.isLetter(c);
            } else if (!isCaseIgnorable(c)) {
                insideWord = isCased(c);
            }
            previous = c;
            i += Character.charCount(c);
        }
        return out.toString();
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
