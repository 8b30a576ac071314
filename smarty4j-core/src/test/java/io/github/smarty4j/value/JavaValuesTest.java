package io.github.smarty4j.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.smarty4j.Smarty;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Java's types in templates. Each that stands for an array must print what PHP's array does. */
class JavaValuesTest {
    private static final Smarty SMARTY = Smarty.builder()
            .options(Map.of("escape_html", false, "time_zone", "UTC"))
            .build();

    public record Item(String name, int stock, List<String> tags) {}

    public record Link(List<Object> next) {}

    public static final class Account {
        public final int id = 7;

        public String getOwner() {
            return "Ada";
        }

        public String greet(int times) {
            return "hi".repeat(times);
        }

        public String greet(String whom) {
            return "hi " + whom;
        }

        @Override
        public String toString() {
            return "account 7";
        }
    }

    private static String render(String template, Object value) {
        return SMARTY.fetch("string:" + template, Map.of("v", value));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{$v}{$v.1}{$v[2]}{$v['0']}{$v.9}{isset($v.2)}{isset($v.3)}{empty($v)}{if $v}yes{/if}",
                "{foreach $v as $k => $e}{$k}={$e}/{$e@total}{if !$e@last},{/if}{/foreach}",
                "{section name=i loop=$v step=-1}{$v[i]}{/section}",
                "{$v == [3,1,2]}{$v === [3,1,2]}{$v < [3,1,3]}{1 is in $v}{($v + [0,0,0,4])|join}",
                "{$w = $v}{$w[] = 4}{$w.0 = 9}{append 'w' 5}{$w|join}{$v|join}",
                "{$v|count}{sizeof($v)}{$v|is_array}{$v|join:','}{in_array(2, $v)}{array_search(1, $v)}",
                "{min($v)}{max($v)}{array_sum($v)}{reset($v)}{key($v)}{array_shift($v)}{array_key_exists(2, $v)}",
                "{[array_keys($v), array_flip($v), array_reverse($v), array_merge($v, $v)]|json_encode}",
                "{[array_slice($v, 1), array_slice($v, -2, 1, true), array_diff($v, [1]), array_unique($v)]|json_encode}",
                "{$v|json_encode}{$v|print_r:true}{$v|var_dump}{$v|debug_print_var}{$v|http_build_query}",
                "{html_options options=$v selected=1}{html_checkboxes values=$v output=$v}{html_table loop=$v}",
                "{cycle values=$v}{cycle values=$v}{str_replace($v, 'x', '1234')}"
            })
    void everyKindOfListActsAsThePhpArray(String template) {
        String expected = render(template, PhpArray.of(3L, 1L, 2L));
        List<Integer> list = List.of(3, 1, 2);
        Iterable<Integer> iterable = list::iterator;
        List<Object> kinds = List.of(
                list,
                new ArrayList<>(list),
                new LinkedList<>(list),
                new LinkedHashSet<>(list),
                new ArrayDeque<>(list),
                iterable,
                new int[] {3, 1, 2},
                new Long[] {3L, 1L, 2L},
                Optional.of(list),
                new TreeMap<>(Map.of(0, 3, 1, 1, 2, 2)),
                new TreeMap<>(Map.of("0", 3, "1", 1, "2", 2)));

        assertThat(kinds)
                .allSatisfy(kind -> assertThat(render(template, kind))
                        .as("%s", kind.getClass())
                        .isEqualTo(expected));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{$v.name}{$v->name}{$v['stock']}{$v.tags.0}{$v.other}{isset($v.stock)}{isset($v.other)}{empty($v)}",
                "{foreach $v as $k => $e}{$k}={$e}{/foreach}",
                "{$w = $v}{$w.stock = 9}{$w|json_encode}{$v.stock}",
                "{$v|count}{$v|count:1}{$v|is_array}{array_keys($v)|join}{array_key_exists('name', $v)}{'pen' is in $v}",
                "{array_column([$v, $v], 'stock', 'name')|json_encode}{array_merge($v, ['x' => 1])|json_encode}{reset($v)}",
                "{$v|json_encode}{$v|print_r:true}{$v|var_dump}{$v|debug_print_var}{$v|http_build_query}",
                "{html_options values=array_keys($v) output=array_keys($v)}"
            })
    void mapsAndRecordsActAsThePhpArray(String template) {
        PhpArray array = new PhpArray();
        array.put("name", "pen");
        array.put("stock", 4L);
        array.put("tags", PhpArray.of("blue"));
        String expected = render(template, array);

        assertThat(render(template, new LinkedHashMap<>(array))).isEqualTo(expected);
        assertThat(render(template, new Item("pen", 4, List.of("blue")))).isEqualTo(expected);
    }

    @Test
    void iteratorsAndStreamsLoopOnceAfterATruthTest() {
        String loop = "{if $v}{/if}{foreach $v as $e}{$e}{if $e@last}.{/if}{foreachelse}none{/foreach}";

        assertThat(render(loop, List.of(1, 2).iterator())).isEqualTo("12.");
        assertThat(render(loop, Stream.of(1, 2))).isEqualTo("12.");
        assertThat(render(loop, Stream.empty())).isEqualTo("none");
        assertThat(render("{$v|join:'-'}", IntStream.of(1, 2))).isEqualTo("1-2");
    }

    @Test
    void anEndlessStreamIsNotBuffered() {
        assertThat(render("{foreach $v as $e}{$e}{if $e == 3}{break}{/if}{/foreach}", Stream.iterate(1, n -> n + 1)))
                .isEqualTo("123");
    }

    @Test
    void beansShowPropertiesFieldsAndMethods() {
        assertThat(render("{$v.owner} {$v->id} {$v->greet(2)} {$v->greet('Bo')} {$v}", new Account()))
                .isEqualTo("Ada 7 hihi hi Bo account 7");
        assertThat(render("{array_column([$v], 'owner', 'id')|json_encode} {$v|count}", new Account()))
                .isEqualTo("{\"7\":\"Ada\"} 1");
        assertThat(render("{$v|print_r:true}", new Account()))
                .startsWith("Account Object\n")
                .contains("[owner] => Ada");
    }

    @Test
    void optionalsAreTheirContent() {
        String template = "{$v|default:'none'} {$v ?? 'null'} {isset($v)} {$v|json_encode}";

        assertThat(render(template, Optional.of("a"))).isEqualTo("a a 1 \"a\"");
        assertThat(render(template, Optional.empty())).isEqualTo("none null  null");
        assertThat(render("{$v.owner}", Optional.of(new Account()))).isEqualTo("Ada");
    }

    @Test
    void enumsAreTheirNames() {
        assertThat(render(
                        "{$v} {$v === 'FRIDAY'} {$v is in ['FRIDAY']} {$v|lower} {$v|json_encode} {$v.value}",
                        DayOfWeek.FRIDAY))
                .isEqualTo("FRIDAY 1 1 friday \"FRIDAY\" 5");
        assertThat(render("{$v.FRIDAY}{$v|json_encode}", Map.of(DayOfWeek.FRIDAY, 6)))
                .isEqualTo("6{\"FRIDAY\":6}");
    }

    @Test
    void smallNumberTypesAreIntsAndFloats() {
        assertThat(render("{$v + 1} {$v|is_int} {$v === 2147483647}", Integer.MAX_VALUE))
                .isEqualTo("2147483648 1 1");
        assertThat(render("{$v} {$v * 3} {$v == 1.005} {$v|number_format:2}", 1.005f))
                .isEqualTo("1.005 3.015 1 1.01");
    }

    @Test
    void bigNumbersStayExact() {
        BigDecimal big = new BigDecimal("12345678901234567890.125");

        assertThat(render("{$v + 0.1} {$v * 2} {-$v} {$v > $v - 0.001}", big))
                .isEqualTo("12345678901234567890.225 24691357802469135780.250 -12345678901234567890.125 1");
        assertThat(render("{$v|number_format:2} {$v|round:2} {$v|ceil} {$v|json_encode}", big))
                .isEqualTo("12,345,678,901,234,567,890.13 12345678901234567890.13 12345678901234567891 " + big);
        assertThat(render("{$v + 1} {$v|number_format:1}", BigInteger.TEN.pow(21)))
                .isEqualTo("1000000000000000000001 1,000,000,000,000,000,000,000.0");
    }

    @Test
    void datesOfEveryKindCanBeFormatted() {
        Instant noon = Instant.parse("2024-03-05T12:00:00Z");
        ZoneId utc = ZoneId.of("UTC");

        assertThat(List.of(
                        noon,
                        noon.atZone(utc),
                        LocalDate.of(2024, 3, 5),
                        Date.from(noon),
                        GregorianCalendar.from(noon.atZone(utc))))
                .allSatisfy(date -> {
                    assertThat(render("{$v|date_format:'%Y-%m-%d'}", date)).isEqualTo("2024-03-05");
                    assertThat(render("{$v|json_encode}", date)).startsWith("\"2024-03-05");
                });
    }

    @Test
    void theJdksValueTypesAreTextInJson() {
        assertThat(render("{$v|json_encode}", List.of(new UUID(0, 1), Path.of("a"), Duration.ofMinutes(5))))
                .isEqualTo("[\"00000000-0000-0000-0000-000000000001\",\"a\",\"PT5M\"]");
    }

    @Test
    void aSupplierIsCalledOnceARenderAndOnlyIfUsed() {
        AtomicInteger calls = new AtomicInteger();
        Supplier<Integer> supplier = calls::incrementAndGet;

        assertThat(render("{if false}{$v}{/if}", supplier) + render("{$v}{$v}", supplier) + render("{$v}", supplier))
                .isEqualTo("112");
    }

    @Test
    void markupIsAStringThatIsNotEscaped() {
        Map<String, Object> variables = Map.of("v", Markup.of("<b>"));

        assertThat(Smarty.builder().build().fetch("string:{$v}{$v|default:'x'}{$v|is_string}{[$v]|join}", variables))
                .isEqualTo("<b><b>1&lt;b&gt;");
    }

    @Test
    void printedDumpsAreAutoEscaped() {
        assertThat(Smarty.builder().build().fetch("string:{$v|print_r}", Map.of("v", "<b>")))
                .isEqualTo("&lt;b&gt;1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"json_encode", "print_r:true", "var_dump", "http_build_query", "count:1"})
    void walkingRefusesCyclesAndGreatDepth(String modifier) {
        Link cycle = new Link(new ArrayList<>());
        cycle.next().add(cycle);
        Object deep = List.of();
        for (int i = 0; i < 10_000; i++) {
            deep = List.of(deep);
        }
        Object nested = deep;

        assertThatThrownBy(() -> render("{$v|" + modifier + "}", cycle)).hasMessageContaining("contains itself");
        assertThatThrownBy(() -> render("{$v|" + modifier + "}", nested)).hasMessageContaining("more than 512 deep");
    }

    @Test
    void theHtmlDumpStopsAtACycle() {
        List<Object> cycle = new ArrayList<>();
        cycle.add(cycle);

        assertThat(render("{$v|debug_print_var}", cycle))
                .isEqualTo("<b>Array (1)</b><br><b>0</b> =&gt; <b>Array (1)</b>");
    }
}
