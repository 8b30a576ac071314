package io.github.smarty4j.spring.internal.tags;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.math.BigDecimal;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class InputValueTest {
    private static final Instant MOMENT = Instant.parse("2030-01-01T23:30:00Z");

    static List<Arguments> values() {
        LocalDateTime local = LocalDateTime.parse("2030-01-02T03:04:05.678901");
        return List.of(
                arguments(new BigDecimal("1E+4"), "number", "10000"),
                arguments(0.5f, "range", "0.5"),
                arguments(1234, "text", null),
                arguments("soon", "date", null),
                arguments(local, "date", "2030-01-02"),
                arguments(local, "time", "03:04:05.678"),
                arguments(local, "datetime-local", "2030-01-02T03:04:05.678"),
                arguments(local, "text", null),
                arguments(LocalDate.of(2027, 1, 1), "week", "2026-W53"),
                arguments(LocalDate.of(2027, 1, 1), "datetime-local", "2027-01-01T00:00"),
                arguments(LocalTime.NOON, "date", null),
                arguments(YearMonth.of(2030, 2), "month", "2030-02"),
                arguments(MOMENT, "date", "2030-01-02"),
                arguments(MOMENT.atOffset(ZoneOffset.ofHours(-5)), "datetime-local", "2030-01-02T00:30"),
                arguments(Date.from(MOMENT), "time", "00:30"),
                arguments(Timestamp.from(MOMENT), "datetime-local", "2030-01-02T00:30"),
                arguments(GregorianCalendar.from(MOMENT.atZone(ZoneOffset.UTC)), "date", "2030-01-02"),
                arguments(java.sql.Date.valueOf("2030-01-02"), "date", "2030-01-02"),
                arguments(java.sql.Time.valueOf("03:04:05"), "time", "03:04:05"));
    }

    @ParameterizedTest
    @MethodSource("values")
    void writesAValueAsItsInputTakesIt(Object value, String type, String text) {
        assertThat(InputValue.format(value, type, ZoneId.of("Europe/Berlin"))).isEqualTo(text);
    }
}
