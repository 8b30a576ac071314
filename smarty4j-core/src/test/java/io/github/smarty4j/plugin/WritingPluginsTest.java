package io.github.smarty4j.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.SmartyException;
import io.github.smarty4j.TemplateSyntaxException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plugins that write their results, and parameters that are prepared. */
class WritingPluginsTest {
    private static final AtomicInteger PREPARED = new AtomicInteger();

    private final Smarty smarty = Smarty.builder()
            .plugins(new Tags())
            .function(
                    "indirect",
                    (params, context) -> context.escape(context.modify("glue", "<", ">"))
                            + context.escape(context.call("bold", Map.of("text", "&"))))
            .build();

    record Words(Set<String> all) {
        static Words of(Set<String> all) {
            PREPARED.incrementAndGet();
            return new Words(all);
        }
    }

    record Prefix(String text) {
        static Prefix of(String text) {
            PREPARED.incrementAndGet();
            return new Prefix(text);
        }
    }

    static class Tags {
        @SmartyModifier
        @SmartyFunction
        void glue(TextWriter out, String... parts) {
            for (String part : parts) {
                out.append(part);
            }
        }

        @SmartyModifier
        void spell(String text, TextWriter out) {
            text.chars().forEach(c -> out.append((char) c));
            out.append(text.length()).append(new StringBuilder("a<b"), 1, 2);
        }

        @SmartyModifier
        @SmartyFunction
        void bold(String text, HtmlWriter out) {
            out.markup("<b>").text(text).markup("</b>");
        }

        @SmartyBlock
        void attempt(Body body, HtmlWriter out) {
            try {
                out.markup("[").body(body).body(() -> "<hr>").markup("]");
            } catch (SmartyException e) {
                out.markup("failed]");
            }
        }

        @SmartyModifier
        void day(LocalDate date, @Prepared("ofPattern") @Default("d.M.") DateTimeFormatter format, TextWriter out) {
            format.formatTo(date, out);
        }

        @SmartyModifier
        boolean among(String word, @Prepared Words words) {
            return words.all().contains(word);
        }

        @SmartyModifier
        String after(String word, @Prepared @Nullable Prefix prefix) {
            return prefix == null ? word : prefix.text() + word;
        }

        @SmartyModifier
        boolean like(String text, @Prepared("compile") Pattern pattern) {
            return pattern.matcher(text).matches();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            {'<'|glue:'é'} {'<'|glue:'é' nofilter} {glue '<' '>'}           => &lt;é <é &lt;&gt;
            {'<'|glue:('a'|glue:'b')|glue:'c'|upper} {'<'|glue|strlen}      => &lt;ABC 1
            {glue '<' '>' assign=x}{$x}{$x nofilter}                        => &lt;&gt;<>
            {'😀'|spell} {'😀'|spell|cat:''}                                => 😀2&lt; 😀2&lt;
            {$a='é'|substr:0:1}{$b='é'|substr:1}{'<'|glue:$a:$b}[{'<'|glue:$a}]{$a|glue:$b|count_characters} => &lt;é[]1
            {bold '&'} {'&'|bold} {bold '&' assign=x}{$x} {'&'|bold|strlen} => <b>&amp;</b> <b>&amp;</b> <b>&amp;</b> 12
            {attempt}a{attempt}b{1/0}{/attempt}{/attempt}                   => [a[failed]<hr>]
            {attempt assign=x}a{/attempt}-{$x}                              => -[a<hr>]
            {indirect}                                                      => &lt;&gt;<b>&amp;</b>
            {'2024-03-09'|day} {'2024-03-09'|day:'y<'} {$f='M'}{'2024-03-09'|day:$f} => 9.3. 2024&lt; 3
            {'a'|after}{'a'|after:$none}{'a'|after:1}                       => aa1a
            """)
    void printAsIfTheyHadReturnedTheirResult(String template, String output) {
        assertThat(render(template)).isEqualTo(output);
    }

    @Test
    void preparesAConstantOnceAndRecentTextOnce() {
        PREPARED.set(0);
        String page = "{$p='x'}{for $i=1 to 3}{'a'|among:['a', -1]}{'b'|after:'c'}{'d'|after:$p}{/for}";
        assertThat(render(page) + render(page)).isEqualTo("1cbxd".repeat(6));
        assertThat(PREPARED).hasValue(3);
    }

    @Test
    void anArgumentThatCannotBePreparedIsAnErrorAtItsPlace() {
        assertThatThrownBy(() -> render("{if false}{'a'|like:'('}{/if}"))
                .isInstanceOf(TemplateSyntaxException.class)
                .hasMessageContaining(":1:21: argument 'pattern' of modifier 'like' is not valid: Unclosed group");
        assertThatThrownBy(() -> render("{$p='('}{'a'|like:$p}"))
                .isInstanceOf(SmartyException.class)
                .hasMessageContaining("argument 'pattern' of modifier 'like' is not valid");
    }

    static class Returns {
        @SmartyModifier
        String both(String text, TextWriter out) {
            return text;
        }
    }

    static class TextBlock {
        @SmartyBlock
        void plain(Body body, TextWriter out) {}
    }

    static class Unprepared {
        @SmartyModifier
        void odd(@Prepared Pattern pattern) {}
    }

    @Test
    void refusesMethodsThatCannotWork() {
        assertThatThrownBy(() -> Smarty.builder().plugins(new Returns()).build())
                .hasMessageContaining("return void");
        assertThatThrownBy(() -> Smarty.builder().plugins(new TextBlock()).build())
                .hasMessageContaining("HtmlWriter");
        assertThatThrownBy(() -> Smarty.builder().plugins(new Unprepared()).build())
                .hasMessageContaining("static method 'of'");
    }

    private String render(String template) {
        return smarty.createTemplate("string:" + template).fetch();
    }
}
