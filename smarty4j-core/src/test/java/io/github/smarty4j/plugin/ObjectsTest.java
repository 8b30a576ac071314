package io.github.smarty4j.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.SmartyException;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What templates can do with the objects assigned to them. */
class ObjectsTest {
    private static final Smarty SMARTY =
            Smarty.builder().option("escape_html", false).build();
    private static final Smarty STRICT =
            Smarty.builder().option("strict_variables", true).build();

    enum Size {
        SMALL,
        LARGE {
            @Override
            public String toString() {
                return "big";
            }
        }
    }

    enum Suit {
        HEARTS;

        public String getValue() {
            return "H";
        }
    }

    private record Address(String city, Optional<String> zipCode) {}

    interface Named {
        default String getTitle() {
            return "Dr";
        }
    }

    static class Person implements Named {
        public final int age = 36;
        public final String _secret = "hidden";

        public String getFirstName() {
            return "Ada";
        }

        public String getURL() {
            return "/ada";
        }

        public boolean isActive() {
            return true;
        }

        public char getInitial() {
            return 'A';
        }

        public Optional<Address> getAddress() {
            return Optional.of(new Address("London", Optional.empty()));
        }

        public OptionalInt getRank() {
            return OptionalInt.of(3);
        }

        public Size getSize() {
            return Size.LARGE;
        }

        public String greet(String other) {
            return "Hi " + other;
        }

        public String FullName() {
            return "Ada King";
        }

        public String _hidden() {
            return "hidden";
        }

        public void touch() {}

        public String fail() throws IOException {
            throw new IOException("disk on fire");
        }

        public String kind(int value) {
            return "int";
        }

        public String kind(double value) {
            return "double";
        }

        public String kind(String value) {
            return "string";
        }

        public String kind(List<String> value) {
            return "list" + value;
        }

        public String kind(Object value) {
            return "object";
        }

        public String sum(String label, int... numbers) {
            return label + IntStream.of(numbers).sum();
        }

        public String wear(Size size, BigDecimal price) {
            return size.name() + price;
        }

        public String move(Address to) {
            return to.city() + to.zipCode().orElse("-");
        }

        String notPublic() {
            return "hidden";
        }
    }

    record Page(List<String> content, int totalPages) implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return content.iterator();
        }
    }

    private static Map<String, Object> model() {
        Map<String, Object> model = new HashMap<>();
        model.put("p", new Person());
        model.put("maybe", Optional.of(new Person()));
        model.put("none", Optional.empty());
        model.put("list", List.of("a", "b"));
        model.put("map", new HashMap<>(Map.of("_id", 7, "class", "wide", "opt", Optional.of("in"))));
        model.put("bySize", new HashMap<>(Map.of(Size.SMALL, "s")));
        model.put("byNumber", new TreeMap<>(Map.of(1, "one")));
        model.put("suit", Suit.HEARTS);
        model.put("page", new Page(List.of("x"), 9));
        model.put("s", "héllo");
        model.put("n", 5);
        return model;
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '`', textBlock = """
            {$p.firstName} {$p->firstName} {$p.first_name} {$p->FirstName} {$p['firstName']} ==> Ada Ada Ada Ada Ada
            {$p.age} {$p.URL} {$p.url} {$p.title} {$p.initial} {$p.rank} ==> 36 /ada /ada Dr A 3
            {$p.active} {$p.isActive} {$p.is_active} ==> 1 1 1
            {$p.address.city} [{$p.address.zip_code}] {$p.address.zipCode ?? 'none'} ==> London [] none
            {$maybe.firstName} {$maybe->greet('x')} [{$none.firstName}] {$none ?? 'else'} ==> Ada Hi x [] else
            {$p.size} {$p.size.name} {$p.size->value} {$p.size.ordinal} {$suit.value} {$suit->name()} ==> LARGE LARGE LARGE 1 H HEARTS
            {$map._id} {$map->class} {$map.opt} [{$map.empty}{$map->size}] ==> 7 wide in []
            {$bySize.SMALL} {$byNumber.1} [{$byNumber.name}] ==> s one []
            [{$list.empty}{$list.first}] {$list.1} {$page.totalPages} {$page.0} ==> [] b 9 x
            [{$p._secret}{$p->_secret}{$p.secret}{$p.missing}{$p.touch}{$n.x}{$s->x}] ==> []
            {$k = 'firstName'}{$m = 'greet'}{$p->$k} {$p.$k} {$p->$m('y')} ==> Ada Ada Hi y
            {$p->greet('x')->length()} {$p->FullName()} {$p->fullName()} {$p->Greet(1)} {$p->get_first_name()} ==> 4 Ada King Ada King Hi 1 Ada
            {$p->kind(1)} {$p->kind(1.5)} {$p->kind('1')} {$p->kind($p)} {$p->kind($list)} {$p->kind(null)} ==> int double string object list[a, b] object
            {$p->kind(9999999999)} ==> double
            {$p->sum('=')} {$p->sum('=', 1, '2', 3.0)} ==> =0 =6
            {$p->wear('small', 1.10)} {$p->wear($p.size, '2.50')} ==> SMALL1.1 LARGE2.50
            {$p->move(['city' => 'Rome'])} {$p->move(['city' => 'Rome', 'zip_code' => 100])} ==> Rome- Rome100
            [{$p->touch()}] {$list->size()} {$list->get(1)} {$list->contains('a')} {$s->substring(1, 3)} ==> [] 2 b 1 él
            {$s.0}{$s[-1]}{$s['3']}[{$s[99]}] {$s.1}{$s.2} ==> hol[] é
            {foreach ['é', 'ü'] as $c}{$t = $c|str_repeat:99}{$t.100}{$t[-1]}{/foreach} ==> éü
            {$s.name|default:'d'} {$s.name ?? 'q'} {$s[99] ?? 'z'} [{isset($s.name)}] {isset($s.0)} ==> d q z [] 1
            {isset($p.age)} [{isset($p.missing)}{isset($p.address.zipCode)}] ==> 1 []
            """)
    void readsAndCalls(String template, String expected) {
        assertThat(SMARTY.fetch("string:" + template, model())).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '`', textBlock = """
            {$p->gret('x')} ==> Person has no method 'gret'. Did you mean 'greet'?
            {$p->_hidden()} ==> is private
            {$p->notPublic()} ==> has no method
            {$p->greet()} ==> Person->greet() does not take 0 arguments
            {$p->greet([1])} ==> argument 1 of Person->greet() must be a string, not array
            {$p->sum('=', 1.5)} ==> argument 2 of Person->sum() must be a whole number, not 1.5
            {$p->wear('huge', 1)} ==> must be one of SMALL, LARGE, not 'huge'
            {$p->move([])} ==> lacks the key 'city'
            {$p->fail()} ==> disk on fire
            {$none->greet('x')} ==> on null
            {$s->valueOf(1)} ==> is static
            {$s.name} ==> cannot read the key 'name' of a string
            """)
    void explainsWhatItCannotDo(String template, String reason) {
        assertThatThrownBy(() -> SMARTY.fetch("string:" + template, model()))
                .isInstanceOf(SmartyException.class)
                .hasMessageContaining(reason)
                .hasMessageContaining(":1:");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '`', textBlock = """
            {$p.fristName} ==> Person has no property 'fristName'. Did you mean 'firstName'?
            {$map.clas} ==> undefined key 'clas'. Did you mean 'class'?
            {$list.5} ==> undefined key '5'
            {$n.x} ==> cannot read 'x' of int
            """)
    void strictVariablesRefuseMissingMembers(String template, String reason) {
        assertThatThrownBy(() -> STRICT.fetch("string:" + template, model())).hasMessageContaining(reason);
    }

    @Test
    void strictVariablesAllowGuardedReadsAndNullValues() {
        String template = "{$p.nope|default:1}{$map.nope ?? 2}{if !isset($list.5)}3{/if}{$p.address.zipCode}{$nulls.a}";
        Map<String, Object> model = model();
        model.put("nulls", Collections.singletonMap("a", null));
        assertThat(STRICT.fetch("string:" + template, model)).isEqualTo("123");
    }

    @Test
    void oneTagReadsManyClasses() {
        record A(int size) {}
        record B(String size) {}
        record C(double size) {}
        record D(Optional<Long> size) {}
        List<Object> items = Stream.of(
                        new A(1),
                        new B("2"),
                        new C(3.5),
                        new D(Optional.of(4L)),
                        Map.of("size", 5),
                        new Person(),
                        7,
                        new TreeMap<>(Map.of("size", 8)))
                .map(Object.class::cast)
                .toList();
        assertThat(SMARTY.fetch(
                        "string:{for $i = 1 to 2}{foreach $items as $x}{$x.size},{/foreach}{/for}",
                        Map.of("items", items)))
                .isEqualTo("1,2,3.5,4,5,LARGE,,8,".repeat(2));
    }

    @Test
    void modifiersSeePropertiesInTheOrderDeclared() {
        class Bean {
            private final int zebra = 1;
            private final int apple = 2;

            public int getApple() {
                return apple;
            }

            public int getZebra() {
                return zebra;
            }
        }
        assertThat(SMARTY.fetch(
                        "string:{$a|json_encode} {$b|json_encode}",
                        Map.of("a", new Address("Rome", Optional.of("1")), "b", new Bean())))
                .isEqualTo("{\"city\":\"Rome\",\"zipCode\":\"1\"} {\"zebra\":1,\"apple\":2}");
    }
}
