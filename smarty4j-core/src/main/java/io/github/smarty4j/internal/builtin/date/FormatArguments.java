package io.github.smarty4j.internal.builtin.date;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.text.Locales;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.value.Values;
import java.util.IllformedLocaleException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The arguments that all localised modifiers take. */
final class FormatArguments {
    /** Formats are kept between renders, and the JDK recurses on their brackets. */
    private static final int LONGEST = 200;

    private FormatArguments() {}

    static String format(@Nullable String given, String otherwise) {
        if (given != null && given.length() > LONGEST) {
            throw new SmartyException("a localised format may have at most " + LONGEST + " characters");
        }
        return given == null || given.isEmpty() ? otherwise : given;
    }

    /** Takes a Locale, {@code pt_BR} or {@code pt-BR}. The root locale, which has no real formats, means English. */
    static Locale locale(@Nullable Object given, Context context) {
        Locale locale =
                Locales.forFormats(given instanceof Locale typed ? typed : parse(Values.string(given), context));
        return locale.getLanguage().isEmpty() ? Locale.ENGLISH : locale;
    }

    private static Locale parse(String tag, Context context) {
        if (tag.isEmpty()) {
            return context.locale();
        }
        try {
            if (tag.length() <= LONGEST) {
                return new Locale.Builder()
                        .setLanguageTag(tag.replace('_', '-'))
                        .build();
            }
        } catch (IllformedLocaleException e) {
            throw new SmartyException("'" + tag + "' is not a locale, such as de or pt_BR", e);
        }
        throw new SmartyException("a locale may have at most " + LONGEST + " characters");
    }
}
