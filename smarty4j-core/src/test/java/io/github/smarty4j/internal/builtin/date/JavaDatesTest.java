package io.github.smarty4j.internal.builtin.date;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.Smarty;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.chrono.JapaneseDate;
import java.time.format.DateTimeFormatter;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class JavaDatesTest {
    private static final Instant INSTANT = Instant.parse("2024-03-05T23:07:09.25Z");

    private final Smarty smarty =
            Smarty.builder().options(Map.of("time_zone", "Europe/Berlin")).build();

    @Test
    void instantsAreShownInTheRendersZone() {
        List<Object> instants = List.of(
                INSTANT,
                Optional.of(INSTANT),
                INSTANT.atOffset(ZoneOffset.ofHours(-5)),
                INSTANT.atZone(ZoneId.of("Asia/Tokyo")),
                Date.from(INSTANT),
                java.sql.Timestamp.from(INSTANT),
                GregorianCalendar.from(INSTANT.atZone(ZoneOffset.UTC)));
        for (Object instant : instants) {
            assertThat(format(instant, "Y-m-d H:i:s.v")).as("%s", instant).isEqualTo("2024-03-06 00:07:09.250");
        }
    }

    @Test
    void localValuesAreShownAsTheyAre() {
        assertThat(format(LocalDateTime.of(2024, 3, 31, 2, 30), "%F %R")).isEqualTo("2024-03-31 02:30");
        assertThat(format(LocalDate.of(2024, 3, 5), "%F %R")).isEqualTo("2024-03-05 00:00");
        assertThat(format(java.sql.Date.valueOf("2024-03-05"), "%F %R")).isEqualTo("2024-03-05 00:00");
        assertThat(format(JapaneseDate.of(2024, 3, 5), "%F")).isEqualTo("2024-03-05");
        assertThat(format(LocalTime.of(9, 5), "%R")).isEqualTo("09:05");
        assertThat(format(java.sql.Time.valueOf("09:05:00"), "%R")).isEqualTo("09:05");
        assertThat(format(YearMonth.of(2024, 3), "%F")).isEqualTo("2024-03-01");
        assertThat(format(Year.of(2024), "%F")).isEqualTo("2024-01-01");
        assertThat(format(MonthDay.of(2, 29), "%m-%d")).isEqualTo("02-29");
    }

    @Test
    void everyBuiltInThatTakesADateTakesJavas() {
        String template =
                "string:{date('Y', $d)} {$d|strtotime} {strtotime('+1 day', $d)} {$d|format_date:'long':'de'}";
        assertThat(smarty.fetch(template, Map.of("d", INSTANT))).isEqualTo("2024 1709680029 1709766429 6. März 2024");
        assertThat(smarty.fetch("string:{html_select_date time=$d}{html_select_time time=$d}", Map.of("d", INSTANT)))
                .contains("selected=\"selected\">06<", "selected=\"selected\">07<");
    }

    @Test
    void theCalendarAgreesWithTheJdks() {
        DateTimeFormatter jdk = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss YYYY ww e", Locale.GERMANY);
        Random random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            Instant instant = Instant.ofEpochSecond(random.nextLong(-30_000_000_000L, 200_000_000_000L));
            assertThat(format(instant, "Y-m-d H:i:s o W N"))
                    .isEqualTo(jdk.format(instant.atZone(ZoneId.of("Europe/Berlin"))));
        }
    }

    @Test
    void bigDecimalsKeepEveryDigitInLocalisedFormats() {
        Map<String, Object> price = Map.of("p", new BigDecimal("12345678901234567890.125"));
        assertThat(smarty.fetch("string:{$p|format_currency:'USD':'':'en_US'}", price))
                .isEqualTo("$12,345,678,901,234,567,890.13");
    }

    private String format(Object date, String format) {
        return smarty.fetch("string:{$d|date_format:$f}", Map.of("d", date, "f", format));
    }
}
