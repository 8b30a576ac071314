package io.github.smarty4j.spring.gettext;

import io.github.smarty4j.Translations;
import io.github.smarty4j.internal.framework.BoundedLocales;
import io.github.smarty4j.value.Values;
import java.text.FieldPosition;
import java.text.Format;
import java.text.MessageFormat;
import java.text.ParsePosition;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.context.support.AbstractMessageSource;

/**
 * A message source whose codes are the {@code msgid}s of gettext catalogues. A translation takes its arguments as
 * {@code %1$s}, {@code %s} or {@code {0}}, and its apostrophes need no doubling.
 */
public final class GettextMessageSource extends AbstractMessageSource {
    private static final Pattern SPECIAL =
            Pattern.compile("%%|%(?:([1-9]\\d?)\\$)?[sd]|\\{\\d{1,2}(?:,[^{}]*)?}|['{}]+");

    private final Supplier<Translations> translations;
    private final @Nullable String domain;

    /**
     * Makes a source of one domain's messages.
     *
     * @param translations asked on each lookup, so that the engine may itself depend on messages
     * @param domain null for the engine's {@code default_domain}
     */
    public GettextMessageSource(Supplier<Translations> translations, @Nullable String domain) {
        this.translations = translations;
        this.domain = domain;
    }

    @Override
    protected @Nullable String resolveCodeWithoutArguments(String code, Locale locale) {
        return translations.get().find(locale, domain, null, code);
    }

    @Override
    protected @Nullable MessageFormat resolveCode(String code, Locale locale) {
        String translation = resolveCodeWithoutArguments(code, locale);
        if (translation == null) {
            return null;
        }
        AtomicInteger turn = new AtomicInteger();
        MessageFormat format = createMessageFormat(
                SPECIAL.matcher(translation).replaceAll(match -> Matcher.quoteReplacement(pattern(match, turn))),
                locale);
        List<String> placeholders = SPECIAL.matcher(translation)
                .results()
                .map(MatchResult::group)
                .filter(GettextMessageSource::isPlaceholder)
                .toList();
        for (int i = 0; i < placeholders.size(); i++) {
            if (placeholders.get(i).startsWith("%")) {
                format.setFormat(i, new PlainNumbers(format.getLocale()));
            }
        }
        return format;
    }

    private static boolean isPlaceholder(String text) {
        return text.startsWith("%") ? !text.equals("%%") : text.length() > 1 && Character.isDigit(text.charAt(1));
    }

    @Override
    protected MessageFormat createMessageFormat(String pattern, @Nullable Locale locale) {
        return super.createMessageFormat(pattern, known(locale));
    }

    @Override
    protected String formatMessage(String pattern, @Nullable Object @Nullable [] args, @Nullable Locale locale) {
        return super.formatMessage(pattern, args, known(locale));
    }

    /** The JDK's formats and Spring's default messages are kept for each locale, and visitors can make locales up. */
    private static Locale known(@Nullable Locale locale) {
        return BoundedLocales.forFormats(locale == null ? Locale.getDefault() : locale);
    }

    /** Spells one placeholder, or a run of characters that would have a meaning, as {@link MessageFormat} does. */
    private static String pattern(MatchResult match, AtomicInteger turn) {
        String text = match.group();
        if (text.equals("%%")) {
            return "%";
        }
        if (text.startsWith("%")) {
            return "{" + (match.group(1) == null ? turn.getAndIncrement() : Integer.parseInt(match.group(1)) - 1) + "}";
        }
        if (isPlaceholder(text)) {
            return text;
        }
        String doubled = text.replace("'", "''");
        return text.contains("{") || text.contains("}") ? "'" + doubled + "'" : doubled;
    }

    /** Prints a number as <code>{trans}</code> does, with no separators, and all else as <code>{0}</code> does. */
    private static final class PlainNumbers extends Format {
        private static final long serialVersionUID = 1;

        private final Locale locale;

        PlainNumbers(Locale locale) {
            this.locale = locale;
        }

        @Override
        public StringBuffer format(Object value, StringBuffer out, FieldPosition position) {
            return value instanceof Number
                    ? out.append(Values.string(value))
                    : new MessageFormat("{0}", locale).format(new Object[] {value}, out, position);
        }

        @Override
        public Object parseObject(String text, ParsePosition position) {
            throw new UnsupportedOperationException("messages are never parsed");
        }
    }
}
