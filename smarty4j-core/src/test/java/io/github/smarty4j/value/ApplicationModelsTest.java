package io.github.smarty4j.value;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.Smarty;
import java.math.BigDecimal;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.chrono.JapaneseDate;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** The dates, maps, suppliers and beans that applications put in their models. */
class ApplicationModelsTest {
    private static final Smarty SMARTY = Smarty.builder()
            .options(Map.of("escape_html", false, "time_zone", "Asia/Tokyo"))
            .build();

    private static String render(String template, Object value) {
        return SMARTY.fetch("string:" + template, Map.of("v", value));
    }

    public static final class Vendor implements Supplier<String> {
        public String geteMail() {
            return "a@b";
        }

        public String getaway() {
            return "no getter";
        }

        @Override
        public String get() {
            return "goods";
        }
    }

    public record Offer(int price) implements Supplier<String> {
        @Override
        public String get() {
            return "goods";
        }
    }

    public static final class Memo implements Supplier<String> {
        public boolean isLoaded() {
            return false;
        }

        @Override
        public String get() {
            return "goods";
        }
    }

    public static final class Link extends LinkedHashMap<String, Object> {
        private static final long serialVersionUID = 1L;

        public String url() {
            return "/a";
        }

        public String getTitle() {
            return "A";
        }
    }

    public static final class Trail extends ArrayList<String> {
        private static final long serialVersionUID = 1L;

        public String url() {
            return "/b";
        }
    }

    public static final class Computed extends AbstractMap<DayOfWeek, String> {
        @Override
        public String get(Object key) {
            return containsKey(key) ? "fish" : null;
        }

        @Override
        public boolean containsKey(Object key) {
            return key == DayOfWeek.FRIDAY;
        }

        @Override
        public Set<Entry<DayOfWeek, String>> entrySet() {
            throw new AssertionError("the map was walked");
        }
    }

    @Test
    void aValueThatMerelyImplementsSupplierIsAValue() {
        assertThat(render("{$v.eMail} {$v->get()}", new Vendor())).isEqualTo("a@b goods");
        assertThat(render("{$v.price}", new Offer(3))).isEqualTo("3");
        assertThat(render("{$v}", new Memo())).isEqualTo("goods");
    }

    @Test
    void gettersAreNamedAsInJavaBeans() {
        assertThat(render("{$v|json_encode}{$v.away}", new Vendor())).isEqualTo("{\"eMail\":\"a@b\"}");
    }

    private static List<Object> firstOfMarch(int year) {
        ZonedDateTime start = ZonedDateTime.of(year, 3, 1, 0, 0, 0, 0, ZoneId.of("Asia/Tokyo"));
        return List.of(
                start,
                start.withZoneSameInstant(ZoneId.of("Europe/Berlin")),
                start.toOffsetDateTime(),
                start.toInstant(),
                start.toLocalDate(),
                start.toLocalDateTime(),
                YearMonth.from(start),
                JapaneseDate.from(start),
                Date.from(start.toInstant()),
                Timestamp.from(start.toInstant()),
                java.sql.Date.valueOf(start.toLocalDate()),
                GregorianCalendar.from(start));
    }

    @Test
    void allDatesCompareAsMomentsInTheRendersZone() {
        List<Object> others = new ArrayList<>(firstOfMarch(2024));
        others.addAll(List.of("2024-03-01", "2024-03-01 00:00", "2024-02-29T15:00:00Z", "1 March 2024", 1709218800));
        String template = "{$v.0 == $v.1}{$v.1 == $v.0}{$v.0 <= $v.1}{$v.1 > $v.2}{$v.2 < $v.1}{$v.1 < $v.3}"
                + "{$v.1 is in [$v.0]}{max($v.2, $v.1) === $v.1}-{$v.0 < $v.1}{$v.1 == $v.2}{$v.1 >= $v.3}";

        for (int i = 0; i < firstOfMarch(2024).size(); i++) {
            for (Object other : others) {
                List<Object> dates = List.of(
                        firstOfMarch(2024).get(i),
                        other,
                        firstOfMarch(2023).get(i),
                        firstOfMarch(2027).get(i));
                assertThat(render(template, dates)).as("%s", dates).isEqualTo("11111111-");
            }
        }
    }

    @Test
    void aDateComparesWithNowAndKeepsItsFraction() {
        assertThat(render(
                        "{$v > $smarty.now}{$v > 'tomorrow'}{$v > 5}-{$v == ''}{$v == 'soon'}",
                        LocalDate.of(2999, 1, 1)))
                .isEqualTo("111-");
        assertThat(render("{$v == \"$v\"}{$v < '2024-03-05T14:00:00.7Z'}", Instant.parse("2024-03-05T14:00:00.5Z")))
                .isEqualTo("11");
        assertThat(render("{$v == 2024}{$v == '2024'}{$v < 2025}", Year.of(2024)))
                .isEqualTo("111");
        assertThat(Values.looseEquals(
                        OffsetDateTime.parse("2024-03-05T14:00Z"), OffsetDateTime.parse("2024-03-05T15:00+01:00")))
                .isTrue();
    }

    @Test
    void jdbcsLocalValuesDoNotShift() {
        TimeZone before = TimeZone.getDefault();
        TimeZone.setDefault(TimeZone.getTimeZone("Europe/Berlin"));
        try {
            List<Date> values = List.of(java.sql.Date.valueOf("2024-03-05"), Time.valueOf("00:30:00"));

            assertThat(render("{$v|json_encode} {$v|http_build_query}", values))
                    .isEqualTo("[\"2024-03-05\",\"00:30:00\"] 0=2024-03-05&1=00%3A30%3A00");
        } finally {
            TimeZone.setDefault(before);
        }
    }

    @Test
    void decimalKeysStayApart() {
        Map<Object, String> rates = new LinkedHashMap<>();
        rates.put(new BigDecimal("5.0"), "a");
        rates.put(new BigDecimal("5.5"), "b");
        String lookUps = "{foreach $v as $k => $e}{$v[$k]}{/foreach}{$v[5]}{$v[5.5]}{$v['5.5']}{$v[5.7]}";

        for (Map<Object, String> map : List.of(rates, new TreeMap<>(rates))) {
            assertThat(render(lookUps + "{$v|json_encode}", map)).isEqualTo("ababb{\"5.0\":\"a\",\"5.5\":\"b\"}");
            assertThat(render("{html_options options=$v selected=key($v)}", map))
                    .isEqualTo(
                            "<option value=\"5.0\" selected=\"selected\">a</option>\n<option value=\"5.5\">b</option>\n");
            assertThat(render("{foreach $v as $k => $e}{$w[$k] = $e}{$w[$k]}{/foreach}{$w|count}", map))
                    .isEqualTo("ab2");
        }
        assertThat(render(lookUps + "{$v|json_encode}", new TreeMap<>(Map.of(5.0, "a", 5.5, "b"))))
                .isEqualTo("ababb{\"5\":\"a\",\"5.5\":\"b\"}");
        assertThat(render("{$l = ['a', 'b']}{$l[$v]}", new BigDecimal("1.0"))).isEqualTo("b");
    }

    @Test
    void aBooleanKeyIsFound() {
        assertThat(render("{$v[true]}{$v[false]}{$v[1 > 0]}{isset($v[FALSE])}", Map.of(true, "y", false, "n")))
                .isEqualTo("yny1");
    }

    @Test
    void functionsThatGiveKeysKeepTheirType() {
        String template =
                "{$k = array_keys($v)}{$k.0.year} {$k = key($v)}{$k.year} {$k = array_search('a', $v)}{$k.year}"
                        + " {$k = array_flip($v)}{$k.a.year} {array_key_exists($k.a, $v)}";

        assertThat(render(template, Map.of(LocalDate.of(2024, 3, 5), "a"))).isEqualTo("2024 2024 2024 2024 1");
    }

    @Test
    void aMapOfTheApplicationsIsOnlyAsked() {
        String template =
                "{$v.x}{$v[1]}{$v->x}{isset($v.x)}{$v.x ?? '-'}{array_key_exists('x', $v)}{$v->get('x')}{$v.FRIDAY}";

        assertThat(render(template, new Computed())).isEqualTo("-fish");
        assertThat(render("{$v.x}{$v[1]}{isset($v.x)}{$v.x|default:'-'}", new AbstractMap<String, String>() {
                    @Override
                    public String get(Object key) {
                        return null;
                    }

                    @Override
                    public Set<Entry<String, String>> entrySet() {
                        throw new AssertionError("the inherited containsKey walked the map");
                    }
                }))
                .isEqualTo("-");
    }

    @Test
    void anIterableWithATextPrintsIt() {
        Iterable<String> csv = new Iterable<>() {
            @Override
            public Iterator<String> iterator() {
                return List.of("a", "b").iterator();
            }

            @Override
            public String toString() {
                return "a,b";
            }
        };

        assertThat(render("{$v} {$v|upper} {\"$v\"} {$v|count} {$v == 'a,b'}", csv))
                .isEqualTo("a,b A,B a,b 2 1");
        assertThat(render("{$v|replace:',':'+'} {$v|regex_replace:'/,/':'-'} {$v|strip}{$v|indent:1}", csv))
                .isEqualTo("a+b a-b a,b a,b");
        assertThat(render("{'x'|replace:'x':$v} {'x'|regex_replace:'/x/':$v}", csv))
                .isEqualTo("a,b a,b");
    }

    @Test
    void bytesAreAStringWhereOneIsNeeded() {
        assertThat(render("{$v|base64_encode} {$v|strlen} {$v|count} {$v.1}", new byte[] {-1, 0, 65}))
                .isEqualTo("/wBB 3 3 0");
        assertThat(render("{$v|replace:'A':'B'}", new byte[] {65, 67})).isEqualTo("BC");
    }

    @Test
    void aChangedCopyKeepsTheOriginalsMethods() {
        Link link = new Link();

        assertThat(render("{$v.x = 1}{$v.y = 2}{$v->url()} {$v->title} {$v.x} {$v->size()}", link))
                .isEqualTo("/a A 1 2");
        assertThat(link).isEqualTo(new HashMap<>());
        assertThat(render("{$v[] = 'x'}{$v->url()}", new Trail())).isEqualTo("/b");
        assertThat(render("{$v.x = 1}{$v->getaway()}", new Vendor())).isEqualTo("no getter");
    }

    @Test
    @SuppressWarnings("JavaUtilDate")
    void dateKeysWithinOneSecondStayApart() {
        Map<Date, String> ticks = new TreeMap<>(Map.of(new Date(1000), "a", new Date(1500), "b"));

        assertThat(render("{$v|json_encode} {$v|array_values|join:''}", ticks))
                .isEqualTo("{\"1970-01-01T00:00:01Z\":\"a\",\"1970-01-01T00:00:01.500Z\":\"b\"} ab");
    }

    @Test
    void aNullSafeCallSkipsAllThatATemplateSeesAsNull() {
        assertThat(render("[{$v?->foo()}]", OptionalInt.empty())).isEqualTo("[]");
    }
}
