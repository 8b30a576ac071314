package io.github.smarty4j.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.TemplateSyntaxException;
import io.github.smarty4j.value.Markup;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples of {@code docs/extending.md}. */
class ExtendingExamplesTest {
    public static class ShopTags {
        @SmartyModifier
        public String money(BigDecimal amount, @Default("EUR") String currency) {
            return amount.toPlainString() + " " + currency;
        }

        @SmartyFunction
        public List<String> tags(@Default("2") int limit, @Default("false") boolean reversed) {
            return (reversed ? List.of("sale", "new") : List.of("new", "sale")).subList(0, limit);
        }

        @SmartyBlock
        public String repeat(int times, Body body) {
            StringBuilder markup = new StringBuilder();
            for (int i = 0; i < times; i++) {
                markup.append(body.render());
            }
            return markup.toString();
        }
    }

    record Badge(
            String label,
            @Attribute("class") @Default("plain") String css) {}

    static class Badges {
        @SmartyFunction
        Markup badge(Badge badge, Context context) {
            return Markup.of(
                    "<b class=\"" + context.escape(badge.css()) + "\">" + context.escape(badge.label()) + "</b>");
        }
    }

    static class Highlights {
        @SmartyModifier
        void mask(String text, @Prepared("compile") Pattern secret, TextWriter out) {
            int copied = 0;
            for (Matcher match = secret.matcher(text); match.find(); copied = match.end()) {
                out.append(text, copied, match.start()).append('*');
            }
            out.append(text, copied, text.length());
        }

        @SmartyBlock
        void panel(String title, Body body, HtmlWriter out) {
            out.markup("<section><h2>").text(title).markup("</h2>").body(body).markup("</section>");
        }
    }

    static class Footnotes {
        @SmartyFunction
        Markup footnote(String text, Context context) {
            int number = context.state(AtomicInteger.class, AtomicInteger::new).incrementAndGet();
            context.assign("last_note", context.modify("upper", text));
            return context.render("string:<sup>{$n}</sup>", Map.of("n", number));
        }
    }

    public record Person(String name) {
        public String greet(String other) {
            return "Hi " + other;
        }
    }

    public static class Cart {
        public String total(Map<String, Object> params) {
            return "12 " + params.get("currency");
        }

        public String each(Map<String, Object> params, Body body, Context context) {
            StringBuilder markup = new StringBuilder();
            for (String item : List.of("tea", "jam")) {
                context.assign("item", item);
                markup.append(body.render());
            }
            return markup.toString();
        }

        public String price(String item, int count) {
            return count + " " + item;
        }

        public int getSize() {
            return 2;
        }
    }

    public record Money(long cents) {
        public static final Money ZERO = new Money(0);
        public static double rate = 1.5;

        public static Money of(long cents) {
            return new Money(cents);
        }
    }

    private Smarty smarty = Smarty.builder().build();

    @Test
    void annotatedMethods() {
        smarty = Smarty.builder().plugins(new ShopTags()).build();
        renders("{'9.50'|money} {money(3, currency: 'USD')}", "9.50 EUR 3 USD");
        renders("{tags 1 reversed assign=t}{$t.0}", "sale");
        renders("{repeat times=2}<hr>{/repeat}", "<hr><hr>");
    }

    @Test
    void writingAndPreparing() {
        smarty = Smarty.builder().plugins(new Highlights()).build();
        renders(
                "{panel title='R&D'}{'<1234>'|mask:'[0-9]'}{/panel}",
                "<section><h2>R&amp;D</h2>&lt;****&gt;</section>");
    }

    @Test
    void recordOfAttributes() {
        smarty = Smarty.builder().plugins(new Badges()).build();
        renders("{badge label='R&D'}", "<b class=\"plain\">R&amp;D</b>");
    }

    @Test
    void lambdas() {
        smarty = Smarty.builder()
                .modifier("shout", (value, args) -> value + "!")
                .function("hello", (params, context) -> "<p>" + context.escape(params.get("name")) + "</p>")
                .block("box", (params, body, context) -> "<div>" + body.render() + "</div>")
                .compilerTag("line", (params, at) -> "line " + at.line())
                .build();
        renders("{box}{hello name='A'|shout}{/box} {line}", "<div><p>A!</p></div> line 1");
    }

    @Test
    void compilerTagRunsOnce() {
        AtomicInteger runs = new AtomicInteger();
        smarty = Smarty.builder()
                .compilerTag("run", (params, at) -> params.get("label") + "" + runs.incrementAndGet())
                .build();
        renders("{for $i = 1 to 2}{run label='<'}{/for}", "<1<1");
        renders("{for $i = 1 to 2}{run label='<'}{/for}", "<1<1");
    }

    @Test
    void context() {
        smarty = Smarty.builder().plugins(new Footnotes()).build();
        renders("{footnote 'a'}{footnote 'b'} {$last_note}", "<sup>1</sup><sup>2</sup> B");
        renders("{footnote 'c'}", "<sup>1</sup>");
    }

    @Test
    void contextKnowsTheLocaleTheTemplateAndItsVariables(@TempDir Path dir) throws IOException {
        Files.writeString(dir.resolve("part.tpl"), "{where}");
        smarty = Smarty.builder()
                .option("template_dir", dir.toString())
                .function(
                        "where",
                        (params, context) -> context.locale() + " " + context.templateName() + " " + context.get("x"))
                .build();
        assertThat(smarty.createTemplate("string:{include 'part.tpl' x=1}")
                        .locale(Locale.GERMANY)
                        .fetch())
                .isEqualTo("de_DE part.tpl 1");
    }

    @Test
    void extensionsAndFallbacks() {
        Extension shop = registry -> {
            registry.plugins(new ShopTags());
            registry.constant("VAT", 19);
        };
        PluginFallback icons = new PluginFallback() {
            @Override
            public @Nullable FunctionPlugin function(String name) {
                return name.startsWith("icon_") ? (params, context) -> "<i class=\"" + name + "\"></i>" : null;
            }
        };
        smarty = Smarty.builder().extension(shop).fallback(icons).build();
        renders("{$smarty.const.VAT|money} {icon_home}", "19 EUR <i class=\"icon_home\"></i>");
    }

    @Test
    void assignedObjects() {
        smarty = Smarty.builder().staticClass("Person", Person.class).build();
        renders("{$person->name} {$person.name} {$person->greet('x')->length()}", "Ada Ada 4");
        renders("{$member = 'name'}{$person->$member} {if $person instanceof Person}yes{/if}", "Ada yes");
    }

    @Test
    void registeredObjects() {
        smarty = Smarty.builder()
                .object(
                        "cart",
                        new Cart(),
                        ObjectAccess.ALL.only("total", "size").withBlocks("each"))
                .object("till", new Cart(), ObjectAccess.ALL.withPositionalArguments())
                .build();
        renders("{cart->total currency='EUR' assign=t}{$t} {cart->size}", "12 EUR 2");
        renders("{cart->each}[{$item}]{/cart->each}", "[tea][jam]");
        renders("{till->price item='tea' count=3}", "3 tea");
        assertThatThrownBy(() -> renders("{if $no}{cart->price}{/if}", ""))
                .isInstanceOf(TemplateSyntaxException.class)
                .hasMessageContaining("'price' is not an allowed member of the object 'cart'");
    }

    @Test
    void classesConstantsGlobalsAndStreams() {
        Map<String, String> settings = Map.of("HOME", "/home/ada");
        smarty = Smarty.builder()
                .staticClass("Money", Money.class)
                .staticClass("App\\Day", DayOfWeek.class)
                .constant("SHOP", "Acme")
                .global("year", 2030)
                .stream("env", settings::get)
                .build();
        renders("{Money::ZERO->cents} {Money::of(3)->cents} {Money::$rate} {\\App\\Day::MONDAY}", "0 3 1.5 MONDAY");
        renders("{$alias = 'Money'}{$alias::of(4)->cents}", "4");
        renders("{$smarty.const.SHOP} {$year} {$env:HOME}", "Acme 2030 /home/ada");
        assertThatThrownBy(() -> renders("{System::lineSeparator()}", "")).hasMessageContaining("not registered");
        assertThatThrownBy(() -> renders("{$c = 'java.lang.Math'}{$c::abs(1)}", ""))
                .hasMessageContaining("not registered");
        assertThatThrownBy(() -> renders("{Money::ZER0}", "")).hasMessageContaining("Did you mean 'ZERO'?");
    }

    private void renders(String template, String expected) {
        assertThat(smarty.fetch("string:" + template, Map.of("person", new Person("Ada"))))
                .isEqualTo(expected);
    }
}
