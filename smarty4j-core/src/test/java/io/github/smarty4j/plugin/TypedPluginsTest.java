package io.github.smarty4j.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.SmartyException;
import io.github.smarty4j.TemplateSyntaxException;
import io.github.smarty4j.value.Markup;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How attributes and arguments bind to annotated methods. */
class TypedPluginsTest {
    private static final Smarty SMARTY = Smarty.builder().plugins(new Tags()).build();

    record Point(int x, @Default("9") int y) {}

    record Link(
            String href,
            @Attribute("class") @Nullable String css,
            @OtherAttributes Map<String, Object> rest) {}

    static class Tags {
        @SmartyModifier({"pad", "fill"})
        static String pad(String text, @Default("3") int minWidth, @Default(".") char with) {
            return text + String.valueOf(with).repeat(Math.max(0, minWidth - text.length()));
        }

        @SmartyModifier
        long total(Context context, long first, long... more) {
            return first + Arrays.stream(more).sum();
        }

        @SmartyModifier
        @SmartyFunction
        private String both(String value) {
            return "<" + value + ">";
        }

        @SmartyFunction
        String show(int count, @Default("false") boolean loud, Optional<DayOfWeek> day, @Nullable Double ratio) {
            return count + " " + loud + " " + day.map(Enum::name).orElse("-") + " " + ratio;
        }

        @SmartyFunction
        String when(
                @Nullable LocalDate date, @Nullable Instant at, @Nullable Duration every, @Nullable BigDecimal price) {
            return date + " " + at + " " + every + " " + price;
        }

        @SmartyFunction
        String many(
                @Nullable List<Integer> list,
                @Nullable Set<String> set,
                @Nullable Map<String, Point> map,
                long @Nullable [] array) {
            return list + " " + set + " " + map + " " + Arrays.toString(array);
        }

        @SmartyFunction
        Markup bold(Markup content) {
            return Markup.of("<b>" + content + "</b>");
        }

        @SmartyFunction
        String link(Link link, Context context) {
            return link.href() + " " + link.css() + " " + link.rest();
        }

        @SmartyFunction
        int distance(@Attribute("to") Point to) {
            return to.x() + to.y();
        }

        @SmartyFunction
        List<Point> points(int n) {
            return Collections.nCopies(n, new Point(1, 2));
        }

        @SmartyFunction
        String raw(Map<String, Object> params) {
            return "<" + params + ">";
        }

        @SmartyFunction
        void nothing() {}

        @SmartyFunction
        String broken() throws IOException {
            throw new IOException("no disk");
        }

        @SmartyBlock
        String times(@Default("1") int n, Body body, Context context) {
            StringBuilder all = new StringBuilder("<");
            for (int i = 1; i <= n; i++) {
                context.assign("turn", i);
                all.append(body.render());
            }
            return all + ">";
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '`', textBlock = """
            {'a'|pad} {'a'|fill:2} {1|pad:'4':'-'} {pad('a', 2)} {$unset|pad} {'a'|pad:$unset} ==> a.. a. 1--- a. ... a..
            {pad('a', with: '*')} {pad(min_width: 2, text: 'b')} {pad('c', minWidth: 2)} ==> a** b. c.
            {1|total} {1|total:2:'3'} ==> 1 6
            {'x'|both} {both value=y} ==> &lt;x&gt; &lt;y&gt;
            {show count=1} ==> 1 false - null
            {show count='2' loud day=monday ratio=1} ==> 2 true MONDAY 1.0
            {show 3 'false'} ==> 3 false - null
            {when date='2024-02-29' at=86400 every='PT1M' price=0.1} ==> 2024-02-29 1970-01-02T00:00:00Z PT1M 0.1
            {many list=['1', 2] set=[1, 1] map=[5 => ['x' => 1]] array=[3]} ==> [1, 2] [1] {5=Point[x=1, y=9]} [3]
            {bold content='<i>'} {bold content=$markup} ==> <b>&lt;i&gt;</b> <b><br></b>
            {link href='/' class=wide id=7 hidden} ==> / wide {id=7, hidden=true}
            {link '/a'} ==> /a null {}
            {distance to=$point} {distance to=['x' => 1]} ==> 7 10
            [{points n=2 assign=all}] {$all|count} {$all.0.y} ==> [] 2 2
            {raw 'p' b=$point.x assign=c flag}[{$c}] ==> <{0=p, b=3, assign=c, flag=true}>[]
            [{nothing}] ==> []
            {times n=3}{$turn}{/times} {times n=0}{1 / 0}{/times} {times}{'<'}{/times} ==> <123> <> <&lt;>
            """)
    void bindsAndConverts(String template, String expected) {
        assertThat(render(template)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '`', textBlock = """
            {show} ==> {show} needs the attribute 'count'
            {show count=1 luod=1} ==> {show} has no attribute 'luod'. Did you mean 'loud'?
            {show count='many'} ==> attribute 'count' of {show} must be a whole number, not 'many'
            {show count=9999999999} ==> must be between -2147483648 and 2147483647
            {show count=1 day=someday} ==> must be one of MONDAY
            {when date='2023-02-29'} ==> must be a valid LocalDate
            {when price='1e999999999'} ==> must be a number
            {link} ==> {link} needs the attribute 'href'
            {'a'|pad:1:'x':3} ==> modifier 'pad' takes at most 3 arguments
            {pad('a', width: 1)} ==> modifier 'pad' has no argument 'width'
            """)
    void refusesConstantMistakesWhenCompiling(String template, String reason) {
        assertThatThrownBy(() -> render("{if $unset}\n" + template + "{/if}"))
                .isInstanceOf(TemplateSyntaxException.class)
                .hasMessageContaining(reason)
                .hasMessageContaining(":2:");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '`', textBlock = """
            {show count=$unset} ==> attribute 'count' of {show} must be a whole number, not null
            {$point|total} ==> argument 'first' of modifier 'total' must be a whole number, not Point
            {many list=[$point]} ==> attribute 'list' of {many} has an element that must be a whole number
            {many map=[1 => ['x' => $markup]]} ==> has a key 'x' that must be a whole number
            {distance to=$markup} ==> must be of type Point
            {broken} ==> no disk
            """)
    void refusesOtherMistakesWhenRendering(String template, String reason) {
        assertThatThrownBy(() -> render("\n" + template))
                .isInstanceOf(SmartyException.class)
                .hasMessageContaining(reason)
                .hasMessageContaining(":2:");
    }

    @Test
    void bindsAlikeWhenAPluginCallsAnother() {
        Smarty smarty = Smarty.builder()
                .plugins(new Tags())
                .function(
                        "relay",
                        (params, context) -> context.call("link", params) + " " + context.modify("total", 1, 2, "3"))
                .build();
        assertThat(smarty.fetch("string:{relay href=a id=1}", Map.of())).isEqualTo("a null {id=1} 6");
    }

    private static String render(String template) {
        return SMARTY.fetch("string:" + template, Map.of("point", new Point(3, 4), "markup", Markup.of("<br>")));
    }
}
