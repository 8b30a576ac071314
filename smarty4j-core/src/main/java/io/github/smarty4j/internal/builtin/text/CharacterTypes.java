package io.github.smarty4j.internal.builtin.text;

import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.value.Values;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** PHP's {@code ctype} functions, which test that text is not empty and all of one class of ASCII. */
public final class CharacterTypes {
    private CharacterTypes() {}

    @SmartyModifier("ctype_digit")
    public static boolean digit(Context context, @Nullable Object text) {
        return all(context, text, Ascii::isDigit);
    }

    @SmartyModifier("ctype_alpha")
    public static boolean alpha(Context context, @Nullable Object text) {
        return all(context, text, Ascii::isLetter);
    }

    @SmartyModifier("ctype_alnum")
    public static boolean alnum(Context context, @Nullable Object text) {
        return all(context, text, Ascii::isLetterOrDigit);
    }

    @SmartyModifier("ctype_upper")
    public static boolean upper(Context context, @Nullable Object text) {
        return all(context, text, c -> c >= 'A' && c <= 'Z');
    }

    @SmartyModifier("ctype_lower")
    public static boolean lower(Context context, @Nullable Object text) {
        return all(context, text, c -> c >= 'a' && c <= 'z');
    }

    @SmartyModifier("ctype_space")
    public static boolean space(Context context, @Nullable Object text) {
        return all(context, text, Ascii::isSpace);
    }

    @SmartyModifier("ctype_xdigit")
    public static boolean xdigit(Context context, @Nullable Object text) {
        return all(context, text, c -> Ascii.digit(c, 16) >= 0);
    }

    /** As in PHP, an integer that fits into a byte stands for that character, and a larger one for its digits. */
    private static boolean all(Context context, @Nullable Object value, IntPredicate type) {
        Object plain = Values.plain(value);
        if (plain instanceof Long number) {
            return number <= 0xFF ? number >= 0 && type.test(number.intValue()) : type.test('0');
        }
        return plain instanceof String text
                && !text.isEmpty()
                && Cost.read(context, text).chars().allMatch(type);
    }
}
