package io.github.smarty4j.internal.bind.member;

import io.github.smarty4j.internal.bind.member.ArgumentConversion.Mismatch;
import io.github.smarty4j.internal.bind.reflect.Names;
import io.github.smarty4j.internal.php.Dates;
import io.github.smarty4j.internal.php.Decimals;
import io.github.smarty4j.internal.text.Locales;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Currency;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The conversions to numbers, enums, dates and the JDK's other small value types. */
final class Scalars {
    /** Keeps the parsing and widening of a number cheap, whatever a template passes. */
    private static final int MOST_DIGITS = 1000;

    private Scalars() {}

    static Object convert(@Nullable Object value, Class<?> type) throws Mismatch {
        if (type == long.class || type == Long.class) {
            return whole(value, Long.MIN_VALUE, Long.MAX_VALUE);
        }
        if (type == int.class || type == Integer.class) {
            return (int) whole(value, Integer.MIN_VALUE, Integer.MAX_VALUE);
        }
        if (type == double.class || type == Double.class) {
            return decimal(value);
        }
        if (type == float.class || type == Float.class) {
            return (float) decimal(value);
        }
        if (type == short.class || type == Short.class) {
            return (short) whole(value, Short.MIN_VALUE, Short.MAX_VALUE);
        }
        if (type == byte.class || type == Byte.class) {
            return (byte) whole(value, Byte.MIN_VALUE, Byte.MAX_VALUE);
        }
        if (type == char.class || type == Character.class) {
            String text = ArgumentConversion.text(value);
            if (text.length() != 1) {
                throw new Mismatch("one character", value);
            }
            return text.charAt(0);
        }
        if (type == BigDecimal.class || type == Number.class) {
            return exact(value, "a number");
        }
        try {
            Object converted = value == null ? null : type.isEnum() ? constant(value, type) : other(value, type);
            if (converted != null) {
                return converted;
            }
        } catch (DateTimeException | IllegalArgumentException | ArithmeticException e) {
            throw new Mismatch("a valid " + Access.describe(type), value);
        }
        throw new Mismatch("of type " + Access.describe(type), value);
    }

    static long whole(@Nullable Object value, long min, long max) throws Mismatch {
        long whole;
        try {
            whole = value instanceof Long || value instanceof Integer
                    ? ((Number) value).longValue()
                    : exact(value, "a whole number").longValueExact();
        } catch (ArithmeticException e) {
            throw new Mismatch("a whole number", value);
        }
        if (whole < min || whole > max) {
            throw new Mismatch("between " + min + " and " + max, value);
        }
        return whole;
    }

    static double decimal(@Nullable Object value) throws Mismatch {
        return (value instanceof Number number ? number : exact(value, "a number")).doubleValue();
    }

    private static BigDecimal exact(@Nullable Object value, String expected) throws Mismatch {
        if (value instanceof BigDecimal exact) {
            return exact;
        }
        if (value instanceof Number || value instanceof CharSequence || value instanceof Character) {
            String text = value instanceof Double number
                    ? Decimals.shortest(number)
                    : value.toString().strip();
            try {
                BigDecimal exact = text.length() <= MOST_DIGITS ? new BigDecimal(text) : null;
                if (exact != null && Math.abs((long) exact.scale()) <= MOST_DIGITS) {
                    return exact;
                }
            } catch (NumberFormatException e) {
                throw new Mismatch(expected, value);
            }
        }
        throw new Mismatch(expected, value);
    }

    private static Object constant(Object value, Class<?> type) throws Mismatch {
        String name = value instanceof CharSequence ? value.toString() : "";
        List<String> names = new ArrayList<>();
        Object near = null;
        for (Object constant : type.getEnumConstants()) {
            String candidate = ((Enum<?>) constant).name();
            if (candidate.equals(name)) {
                return constant;
            }
            if (near == null && Names.fold(candidate).equals(Names.fold(name))) {
                near = constant;
            }
            names.add(candidate);
        }
        if (near == null) {
            throw new Mismatch("one of " + String.join(", ", names), value);
        }
        return near;
    }

    @SuppressWarnings("JavaUtilDate") // A java.sql.Date refuses toInstant().
    private static @Nullable Object other(Object value, Class<?> type) throws Mismatch {
        if (type == BigInteger.class) {
            return exact(value, "a whole number").toBigIntegerExact();
        }
        if (value instanceof CharSequence text) {
            return parse(text.toString().strip(), type);
        }
        if (value instanceof Long || value instanceof Integer) {
            long seconds = ((Number) value).longValue();
            return type == Duration.class ? Duration.ofSeconds(seconds) : derive(Instant.ofEpochSecond(seconds), type);
        }
        if (value instanceof Date date) {
            boolean local = Dates.isLocal(date) && type != Instant.class;
            return derive(local ? Dates.local(date) : Instant.ofEpochMilli(date.getTime()), type);
        }
        if (value instanceof Calendar calendar) {
            return derive(calendar.toInstant().atZone(calendar.getTimeZone().toZoneId()), type);
        }
        return value instanceof TemporalAccessor time ? derive(time, type) : null;
    }

    private static @Nullable Object parse(String text, Class<?> type) {
        return switch (type.getName()) {
            case "java.time.LocalDate" -> LocalDate.parse(text);
            case "java.time.LocalTime" -> LocalTime.parse(text);
            case "java.time.LocalDateTime" -> LocalDateTime.parse(text.replace(' ', 'T'));
            case "java.time.YearMonth" -> YearMonth.parse(text);
            case "java.time.Duration" -> Duration.parse(text);
            case "java.time.Period" -> Period.parse(text);
            case "java.time.ZoneId" -> ZoneId.of(text);
            case "java.time.Instant", "java.time.OffsetDateTime", "java.time.ZonedDateTime", "java.util.Date" ->
                derive(ZonedDateTime.parse(text.replace(' ', 'T')), type);
            case "java.util.Locale" ->
                Locales.forApplication(
                        new Locale.Builder()
                                .setLanguageTag(text.replace('_', '-'))
                                .build(),
                        other -> false);
            case "java.util.Currency" -> Currency.getInstance(text);
            case "java.util.UUID" -> UUID.fromString(text);
            case "java.net.URI" -> URI.create(text);
            default -> null;
        };
    }

    /** Takes a part of a date. It never guesses a zone, so a timestamp does not become a local date. */
    private static @Nullable Object derive(TemporalAccessor time, Class<?> type) {
        return switch (type.getName()) {
            case "java.time.Instant" -> Instant.from(time);
            case "java.util.Date" -> Date.from(Instant.from(time));
            case "java.time.LocalDate" -> LocalDate.from(time);
            case "java.time.LocalTime" -> LocalTime.from(time);
            case "java.time.LocalDateTime" -> LocalDateTime.from(time);
            case "java.time.OffsetDateTime" -> OffsetDateTime.from(time);
            case "java.time.ZonedDateTime" -> ZonedDateTime.from(time);
            case "java.time.YearMonth" -> YearMonth.from(time);
            default -> type.isInstance(time) ? time : null;
        };
    }
}
