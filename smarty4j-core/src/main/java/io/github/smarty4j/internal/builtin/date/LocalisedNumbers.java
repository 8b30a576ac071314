package io.github.smarty4j.internal.builtin.date;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.github.smarty4j.SmartyException;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.value.Values;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.Currency;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Numbers and money in a locale's own style. A format is a count of decimals or a {@link DecimalFormat} pattern. */
public final class LocalisedNumbers {
    /** Formats are not thread-safe, so these are only ever cloned. */
    private static final Cache<NumberStyle, NumberFormat> PROTOTYPES =
            Caffeine.newBuilder().maximumSize(512).executor(Runnable::run).build();

    private enum Quantity {
        NUMBER,
        PERCENT,
        MONEY
    }

    private record NumberStyle(
            Quantity kind,
            String format,
            Locale locale,
            @Nullable Currency currency) {}

    private LocalisedNumbers() {}

    /** Prints a number, by default with up to three decimals. The format {@code compact} gives 1.2K. */
    @SmartyModifier("format_number")
    public static String formatNumber(
            @Nullable Object value, @Nullable String format, @Nullable Object locale, Context context) {
        return format(value, key(Quantity.NUMBER, format, locale, null, context));
    }

    /** Prints a fraction as a percentage, by default a whole one. */
    @SmartyModifier("format_percent")
    public static String formatPercent(
            @Nullable Object value, @Nullable String format, @Nullable Object locale, Context context) {
        return format(value, key(Quantity.PERCENT, format, locale, null, context));
    }

    /** Prints an amount of money. The currency is required, because a reader's locale must not change a price. */
    @SmartyModifier("format_currency")
    public static String formatCurrency(
            @Nullable Object value,
            Object currency,
            @Nullable String format,
            @Nullable Object locale,
            Context context) {
        return format(value, key(Quantity.MONEY, format, locale, currency(currency), context));
    }

    private static NumberStyle key(
            Quantity kind,
            @Nullable String format,
            @Nullable Object locale,
            @Nullable Currency currency,
            Context context) {
        return new NumberStyle(
                kind, FormatArguments.format(format, ""), FormatArguments.locale(locale, context), currency);
    }

    private static String format(@Nullable Object value, NumberStyle key) {
        Object plain = Values.plain(value);
        if (plain == null || plain.equals("")) {
            return "";
        }
        NumberFormat format =
                (NumberFormat) PROTOTYPES.get(key, LocalisedNumbers::prototype).clone();
        Number number = number(plain);
        if (number instanceof Double real && Double.isFinite(real)) {
            // Rounds as written in decimal, as number_format does: 1.005 gives 1.01.
            number = BigDecimal.valueOf(real);
        }
        String text = format.format(number);
        if (number instanceof BigDecimal exact && exact.signum() < 0) {
            String zero = format.format(0L);
            return format.format(exact.negate()).equals(zero) ? zero : text;
        }
        return text;
    }

    private static Number number(Object value) {
        Number number = Values.numeric(value);
        if (number != null) {
            return number;
        }
        String shown = value instanceof CharSequence ? "'" + value + "'" : Values.typeName(value);
        throw new SmartyException("expected a number, but got " + shown);
    }

    private static Currency currency(@Nullable Object value) {
        if (value instanceof Currency currency) {
            return currency;
        }
        String code = Values.string(value);
        try {
            return Currency.getInstance(code.toUpperCase(Locale.ROOT));
        } catch (IllegalArgumentException e) {
            throw new SmartyException("'" + code + "' is not an ISO 4217 currency code, such as EUR", e);
        }
    }

    private static NumberFormat prototype(NumberStyle key) {
        String written = key.format();
        boolean decimals = !written.isEmpty()
                && written.length() <= 2
                && PlainDate.digits(written, 0, written.length()) >= 0
                && !written.equals("00");
        NumberFormat format = written.isEmpty() || decimals ? standard(key) : custom(key);
        if (decimals) {
            fixDecimals(format, Integer.parseInt(written));
        }
        format.setRoundingMode(RoundingMode.HALF_UP);
        return format;
    }

    private static NumberFormat standard(NumberStyle key) {
        Currency currency = key.currency();
        if (currency == null) {
            return key.kind() == Quantity.PERCENT
                    ? NumberFormat.getPercentInstance(key.locale())
                    : NumberFormat.getNumberInstance(key.locale());
        }
        NumberFormat format = NumberFormat.getCurrencyInstance(key.locale());
        format.setCurrency(currency);
        if (currency.getDefaultFractionDigits() >= 0) {
            fixDecimals(format, currency.getDefaultFractionDigits());
        }
        return format;
    }

    private static NumberFormat custom(NumberStyle key) {
        String pattern = key.format();
        if (key.kind() == Quantity.NUMBER && pattern.equals("compact")) {
            NumberFormat compact = NumberFormat.getCompactNumberInstance(key.locale(), NumberFormat.Style.SHORT);
            compact.setMaximumFractionDigits(1);
            return compact;
        }
        if (pattern.indexOf('#') < 0 && pattern.indexOf('0') < 0) {
            throw new SmartyException(
                    "'" + pattern + "' is neither a count of decimals nor a pattern such as #,##0.00");
        }
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(key.locale());
        if (key.currency() != null) {
            symbols.setCurrency(key.currency());
        }
        try {
            DecimalFormat format = new DecimalFormat(pattern, symbols);
            if (key.kind() == Quantity.PERCENT && format.getMultiplier() == 1) {
                format.setMultiplier(100);
            }
            return format;
        } catch (IllegalArgumentException e) {
            throw new SmartyException("'" + pattern + "' is not a number pattern (" + e.getMessage() + ")", e);
        }
    }

    private static void fixDecimals(NumberFormat format, int decimals) {
        format.setMinimumFractionDigits(decimals);
        format.setMaximumFractionDigits(decimals);
    }
}
