package io.github.smarty4j.libraries;

import static io.github.smarty4j.libraries.Rendered.page;
import static io.github.smarty4j.libraries.Rendered.sandboxed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.smarty4j.Smarty;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The classes are in {@code Shop.kt}, compiled without Java's parameter names. They go by name, as Java could not call much of them. */
class KotlinTest {
    private static Class<?> type(String name) throws ReflectiveOperationException {
        return Class.forName(KotlinTest.class.getPackageName() + "." + name);
    }

    private static Object make(String name) throws ReflectiveOperationException {
        return type(name).getConstructor().newInstance();
    }

    private static Object customer() throws ReflectiveOperationException {
        return type("ShopKt").getMethod("customer").invoke(null);
    }

    private static String withPlugins(String template) throws ReflectiveOperationException {
        return Smarty.builder()
                .option("time_zone", "UTC")
                .plugins(make("Plugins"))
                .plugins(type("ShopKt"))
                .build()
                .fetch("string:" + template, Map.of("v", customer()));
    }

    @Test
    void aValueClassIsWhatItWrapsAndKeepsItsProperty() throws Exception {
        String template = "{$v.id} {$v.id.value} {$v.id + $v.referrer} {$v->email|upper} {$v.email.value}";

        page(template, customer()).isEqualTo("7 7 10 ADA@EXAMPLE.ORG ada@example.org");
        sandboxed(template, customer()).isEqualTo("7 7 10 ADA@EXAMPLE.ORG ada@example.org");
        page("{$v.backup ?? 'none'} {$v.visits + 1} {$v.patience} {$v->owns($v.id)}{$v->owns(8)}", customer())
                .isEqualTo("none 4000000001 5m 1");
        page("{$v|json_encode}", customer())
                .isEqualTo("{\"id\":7,\"email\":\"ada@example.org\",\"backup\":null,\"referrer\":3,"
                        + "\"visits\":4000000000,\"patience\":\"5m\"}");
    }

    @Test
    void aSequenceIsReadOneItemAtATime() throws Exception {
        page("{foreach $v.squares as $n}{$n} {if $n > 5}{break}{/if}{/foreach}", make("Sequences"))
                .isEqualTo("1 4 9 ");
        page("{if $v.once}{$v.once|join}{/if}{foreach $v.none as $n}{foreachelse}-{/foreach}", make("Sequences"))
                .isEqualTo("ab-");
    }

    @Test
    void jacksonsAnnotationsCountWhereKotlinPutsThem() throws Exception {
        page("{$v|json_encode}", make("Login")).isEqualTo("{\"user_name\":\"ada\"}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            {5|money}; 5 EUR 2
            {5|money:'Y'}; 5 Y 0
            {money(5, places: 0)}; 5 EUR 0
            {stock}; none left UTC
            {stock item_count=$missing label='x'}; none x UTC
            {stock itemCount='3'}; 3 left UTC
            {'abc'|twice} {'abc'|twice:3}; 6 9
            {$v.email|domain} {$v.email|domain:$v.id}; example.org1 example.org7
            {'a'|wrap} {'a'|wrap:'_'}; *a* _a_
            {greet} {greet name='Ada'}; hello you hello Ada
            {[1, 0]|array_filter:'money'|count}; 2
            """)
    void aPluginHasItsDefaultsAndNullableParameters(String template, String expected) throws Exception {
        assertThat(withPlugins(template)).isEqualTo(expected);
    }

    @Test
    void aPluginStillNeedsItsOtherArguments() {
        assertThatThrownBy(() -> withPlugins("{money()}")).hasMessageContaining("needs the argument 'amount'");
    }
}
