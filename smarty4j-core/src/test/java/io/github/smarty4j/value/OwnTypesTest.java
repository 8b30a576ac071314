package io.github.smarty4j.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.smarty4j.SecurityPolicy;
import io.github.smarty4j.Smarty;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

/** Adapters and dynamic members. */
class OwnTypesTest {
    private static final Smarty PLAIN =
            Smarty.builder().option("escape_html", false).build();

    record Money(long cents) {}

    record Stamp(long seconds) {}

    record Html(String source) {}

    static class LazyProduct implements DynamicMembers {
        @Override
        public Object property(String name) {
            return switch (name) {
                case "name" -> "Mug";
                case "url" -> "/mug";
                default -> null;
            };
        }

        @Override
        public Collection<String> propertyNames() {
            return List.of("name", "url");
        }

        @Override
        public Object call(String name, List<Object> arguments) {
            return name + arguments;
        }
    }

    static class Special extends LazyProduct {
        public String getUrl() {
            return "/special";
        }
    }

    private static String render(Smarty smarty, String template, Object value) {
        return smarty.fetch("string:" + template, Map.of("v", value));
    }

    private static String render(String template, Object value, String option, Object setting) {
        return Smarty.builder().option(option, setting).build().fetch("string:" + template, Map.of("v", value));
    }

    @Test
    void anAdaptedValueIsWhatItsAdapterGivesAtAnyDepth() {
        Smarty smarty = Smarty.builder()
                .adapter(Money.class, money -> BigDecimal.valueOf(money.cents(), 2))
                .build();
        List<Money> prices = List.of(new Money(950), new Money(0));

        assertThat(render(smarty, "{$v.0} {$v.0 * 2} {$v|array_sum} {$v|json_encode} {$v.0|number_format:1}", prices))
                .isEqualTo("9.50 19.00 9.50 [9.50,0.00] 9.5");
        assertThat(render(smarty, "{if !$v.1}free{/if} {$v.0 > 9} {$v.0->cents()}{$v.0.cents}", prices))
                .isEqualTo("free 1 950");
        assertThat(render(PLAIN, "{$v.0.cents} {$v.0}", prices)).isEqualTo("950 Money[cents=950]");
    }

    @Test
    void anAdapterMayGiveAnyValue() {
        Smarty smarty = Smarty.builder()
                .option("time_zone", "UTC")
                .adapter(AtomicReference.class, AtomicReference::get)
                .adapter(Stamp.class, stamp -> Instant.ofEpochSecond(stamp.seconds()))
                .adapter(Html.class, html -> Markup.of(html.source()))
                .adapter(Comparable.class, value -> value)
                .adapter(DayOfWeek.class, DayOfWeek::getValue)
                .build();

        assertThat(render(
                        smarty, "{$v.a}{foreach $v as $k => $e}{$k}{/foreach}", new AtomicReference<>(Map.of("a", 1))))
                .isEqualTo("1a");
        assertThat(render(smarty, "{isset($v)}{$v ?? 'none'}", new AtomicReference<>()))
                .isEqualTo("none");
        assertThat(render(smarty, "{$v|date_format:'%Y'}{$v < '1971-01-01'}", new AtomicReference<>(new Stamp(5))))
                .isEqualTo("19701");
        assertThat(render(smarty, "{$v}", new Html("<b>"))).isEqualTo("<b>");
        assertThat(render(smarty, "{$v}", DayOfWeek.FRIDAY)).isEqualTo("5");
    }

    @Test
    void anEngineInsideAnotherHasItsOwnAdapters() {
        Smarty outer = Smarty.builder()
                .adapter(Money.class, Money::cents)
                .modifier("inner", (value, args) -> render(PLAIN, "{$v}", value))
                .build();

        assertThat(render(outer, "{$v|inner} {$v}", new Money(1))).isEqualTo("Money[cents=1] 1");
        assertThat(Values.string(new Money(1))).isEqualTo("Money[cents=1]");
    }

    @Test
    void aFaultyAdapterIsNamed() {
        Smarty endless =
                Smarty.builder().adapter(Money.class, money -> new Money(1)).build();

        assertThatThrownBy(() -> render(endless, "{$v}", new Money(1)))
                .hasMessageContaining("Money leads back to itself");
        assertThatThrownBy(() -> Smarty.builder().adapter(BigDecimal.class, Object::toString))
                .hasMessageContaining("cannot adapt java.math.BigDecimal");
        assertThatThrownBy(() ->
                        Smarty.builder().adapter(Money.class, Money::cents).adapter(Money.class, Money::cents))
                .hasMessageContaining("registered twice");
    }

    @Test
    void dynamicMembersAnswerWhatTheClassDoesNotDeclare() {
        assertThat(render(
                        PLAIN,
                        "{$v.name} {$v->url} {$k = 'name'}{$v[$k]} {isset($v.x)}{$v->image(1, 'a')}",
                        new Special()))
                .isEqualTo("Mug /special Mug image[1, a]");
        assertThat(render(
                        PLAIN, "{foreach $v as $k => $e}{$k}{/foreach} {$v|count} {$v|json_encode}", new LazyProduct()))
                .isEqualTo("nameurl 2 {\"name\":\"Mug\",\"url\":\"\\/mug\"}");
        assertThat(render(PLAIN, "{$v.name = 'Cup'}{$v.name} {$v.url} {$v->image()}", new LazyProduct()))
                .isEqualTo("Cup /mug image[]");
    }

    @Test
    void theMembersOfObjectHideNoDynamicOnes() {
        DynamicMembers echo = name -> name;

        assertThat(render(PLAIN, "{$v.class} {$v->class}", echo)).isEqualTo("class class");
        assertThat(render(PLAIN, "{$v->getClass()} {$v->equals(1)}", new LazyProduct()))
                .isEqualTo("getClass[] equals[1]");
    }

    @Test
    void whatNobodyAnswersIsMissing() {
        DynamicMembers echo = name -> name.equals("type") ? String.class : null;

        assertThatThrownBy(() -> render("{$v.x}", new LazyProduct(), "strict_variables", true))
                .hasMessageContaining("LazyProduct has no property 'x'");
        assertThatThrownBy(() -> render(PLAIN, "{$v->x()}", echo)).hasMessageContaining("has no method 'x'");
        assertThatThrownBy(() -> render(PLAIN, "{$v->_x()}", new LazyProduct())).hasMessageContaining("is private");
        assertThatThrownBy(() -> render(PLAIN, "{$v.type}", echo))
                .hasMessageContaining("may not use a java.lang.Class");
    }

    @Test
    void aPolicyAllowsDynamicPropertiesAndOnlyListedMethods() {
        SecurityPolicy image = SecurityPolicy.builder()
                .allowedMembers(LazyProduct.class.getName() + "::image")
                .build();
        SecurityPolicy type =
                SecurityPolicy.builder().allowedTypes(LazyProduct.class).build();
        SecurityPolicy unrelated =
                SecurityPolicy.builder().allowedTypes(Object.class).build();

        assertThat(render("{$v.name}{$v->image()}", new Special(), "security", image))
                .isEqualTo("Mugimage[]");
        assertThat(render("{$v->delete()}", new Special(), "security", type)).isEqualTo("delete[]");
        for (SecurityPolicy policy : List.of(SecurityPolicy.defaults(), image, unrelated)) {
            assertThatThrownBy(() -> render("{$v->delete()}", new Special(), "security", policy))
                    .hasMessageContaining("does not allow the method");
            assertThatThrownBy(() -> render("{$v->call('delete', [])}", new Special(), "security", policy))
                    .hasMessageContaining("does not allow the method");
        }
    }
}
