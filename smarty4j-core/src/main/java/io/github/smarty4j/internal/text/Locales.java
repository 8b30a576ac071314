package io.github.smarty4j.internal.text;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Reduces the locales that visitors and templates make up to a bounded set. The JDK's formatters and message bundles keep
 * some kilobytes for each locale that they have ever been given.
 */
public final class Locales {
    /** How many of a kind that no list has are let through unchanged. */
    private static final int MOST_UNLISTED = 32;

    private static final Set<Locale> AVAILABLE = new HashSet<>(Arrays.asList(Locale.getAvailableLocales()));
    private static final Set<Locale> WITH_KEYWORDS = new HashSet<>();
    private static final Set<Locale> UNLISTED = new HashSet<>();

    private Locales() {}

    /** The nearest locale that the JDK has data for, with keywords such as the digits of {@code ar-u-nu-latn}. */
    public static Locale forFormats(Locale locale) {
        if (AVAILABLE.contains(locale)) {
            return locale;
        }
        Locale nearest = nearest(locale, AVAILABLE::contains);
        String keywords = locale.getExtension(Locale.UNICODE_LOCALE_EXTENSION);
        if (keywords == null || nearest.hasExtensions()) {
            return nearest;
        }
        Locale keyed = Locale.forLanguageTag(nearest.toLanguageTag() + "-u-" + keywords);
        return keywords.equals("nu-latn") || admits(WITH_KEYWORDS, keyed) ? keyed : nearest;
    }

    /**
     * A locale for code that may have data of its own: one of the first few that are asked for, or else the nearest that
     * the JDK or that code is known to have.
     */
    public static Locale forApplication(Locale locale, Predicate<Locale> hasData) {
        return AVAILABLE.contains(locale) || admits(UNLISTED, locale)
                ? locale
                : nearest(locale, candidate -> AVAILABLE.contains(candidate) || hasData.test(candidate));
    }

    private static Locale nearest(Locale locale, Predicate<Locale> known) {
        String language = locale.getLanguage();
        String written = locale.getScript().isEmpty() ? language : language + "-" + locale.getScript();
        String region = "-" + locale.getCountry();
        if (known.test(locale.stripExtensions())) {
            return locale.stripExtensions();
        }
        // As for a message bundle, the script counts for more than the region.
        for (String tag : List.of(written + region, written, language + region, language)) {
            Locale candidate = Locale.forLanguageTag(tag);
            if (known.test(candidate)) {
                return candidate;
            }
        }
        return Locale.ROOT;
    }

    private static synchronized boolean admits(Set<Locale> admitted, Locale locale) {
        return admitted.contains(locale) || (admitted.size() < MOST_UNLISTED && admitted.add(locale));
    }
}
