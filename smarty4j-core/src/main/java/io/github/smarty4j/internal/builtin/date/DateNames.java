package io.github.smarty4j.internal.builtin.date;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.github.smarty4j.internal.text.Locales;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.Locale;

/** One language's names of months and days. English is PHP's, whatever the JDK's locale data says. */
final class DateNames {
    static final DateNames ENGLISH = new DateNames();

    final Locale locale;
    private final String[] months;
    private final String[] shortMonths;
    private final String[] loneMonths;
    private final String[] shortLoneMonths;
    private final String[] days;
    private final String[] shortDays;

    private DateNames() {
        locale = Locale.ROOT;
        months = new String[] {
            "January", "February", "March", "April", "May", "June",
            "July", "August", "September", "October", "November", "December"
        };
        shortMonths = abbreviate(months);
        loneMonths = months;
        shortLoneMonths = shortMonths;
        days = new String[] {"Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"};
        shortDays = abbreviate(days);
    }

    private DateNames(Locale locale) {
        this.locale = locale;
        months = months(TextStyle.FULL, locale);
        shortMonths = months(TextStyle.SHORT, locale);
        loneMonths = months(TextStyle.FULL_STANDALONE, locale);
        shortLoneMonths = months(TextStyle.SHORT_STANDALONE, locale);
        days = days(TextStyle.FULL, locale);
        shortDays = days(TextStyle.SHORT, locale);
    }

    static DateNames of(Locale locale) {
        Locale known = locale.getLanguage().equals("en") ? Locale.ROOT : Locales.forFormats(locale);
        return known.getLanguage().isEmpty() ? ENGLISH : ByLocale.NAMES.get(known, DateNames::new);
    }

    /** The form used inside a date, which many languages inflect. */
    String month(int month, boolean full) {
        return (full ? months : shortMonths)[month - 1];
    }

    /** The form used without a day. */
    String loneMonth(int month, boolean full) {
        return (full ? loneMonths : shortLoneMonths)[month - 1];
    }

    /** Sunday is 0. */
    String day(int weekday, boolean full) {
        return (full ? days : shortDays)[weekday];
    }

    boolean isEnglish() {
        return locale.equals(Locale.ROOT);
    }

    private static String[] abbreviate(String[] names) {
        String[] abbreviated = new String[names.length];
        for (int i = 0; i < names.length; i++) {
            abbreviated[i] = names[i].substring(0, 3);
        }
        return abbreviated;
    }

    private static String[] months(TextStyle style, Locale locale) {
        String[] names = new String[12];
        Arrays.setAll(names, i -> Month.of(i + 1).getDisplayName(style, locale));
        return names;
    }

    private static String[] days(TextStyle style, Locale locale) {
        String[] names = new String[7];
        Arrays.setAll(names, i -> DayOfWeek.SUNDAY.plus(i).getDisplayName(style, locale));
        return names;
    }

    /** Bounded, because requests choose the locale. */
    private static final class ByLocale {
        static final Cache<Locale, DateNames> NAMES =
                Caffeine.newBuilder().maximumSize(256).executor(Runnable::run).build();
    }
}
