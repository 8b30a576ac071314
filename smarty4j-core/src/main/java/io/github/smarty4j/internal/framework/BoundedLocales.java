package io.github.smarty4j.internal.framework;

import io.github.smarty4j.internal.text.Locales;
import java.util.Locale;
import java.util.function.Predicate;

/** Lets a framework keep visitors' locales within the same bound as the engine does. See {@link Locales}. */
public final class BoundedLocales {
    private BoundedLocales() {}

    public static Locale forFormats(Locale locale) {
        return Locales.forFormats(locale);
    }

    public static Locale forApplication(Locale locale, Predicate<Locale> hasData) {
        return Locales.forApplication(locale, hasData);
    }
}
