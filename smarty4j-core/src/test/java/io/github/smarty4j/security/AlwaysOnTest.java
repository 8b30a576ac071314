package io.github.smarty4j.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.SmartyException;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Proxy;
import java.util.AbstractMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules that hold with no policy. */
class AlwaysOnTest {
    private static final Smarty SMARTY = Smarty.builder()
            .option("escape_html", false)
            .staticClass("System", System.class)
            .staticClass("Int", Integer.class)
            .function("leak", (params, context) -> {
                context.assign("context", context);
                return "";
            })
            .build();

    record Holder(String name, Object value) {
        public Optional<Object> find() {
            return Optional.of(value);
        }

        public Object pick(Object... any) {
            return value;
        }
    }

    static class Basket extends ArrayList<String> {
        private static final long serialVersionUID = 1L;

        public void addTwice(String item) {
            add(item);
            add(item);
        }

        public String summary() {
            return size() + " items";
        }
    }

    static List<Object> forbidden() throws Exception {
        return List.of(
                String.class,
                AlwaysOnTest.class.getClassLoader(),
                String.class.getModule(),
                String.class.getMethod("length"),
                String.class.describeConstable().orElseThrow(),
                MethodHandles.lookup(),
                MethodHandles.constant(int.class, 1),
                Thread.currentThread(),
                java.util.concurrent.ForkJoinPool.commonPool(),
                new ProcessBuilder(),
                ProcessHandle.current(),
                Runtime.getRuntime(),
                SMARTY,
                Smarty.builder(),
                SMARTY.createTemplate("string:"));
    }

    @ParameterizedTest
    @MethodSource("forbidden")
    void refusesAForbiddenValueAsReceiverAndAsResult(Object value) {
        Map<String, Object> model = Map.of(
                "v",
                value,
                "h",
                new Holder("h", value),
                "map",
                new HashMap<>(Map.of("v", value)),
                "list",
                List.of(value),
                "opt",
                Optional.of(value));
        for (String template : List.of(
                "{$v}",
                "{$map.v}",
                "{$v|upper}",
                "{\"a$v\"}",
                "{$v.name}",
                "{$v->name}",
                "{$v->hashCode()}",
                "{$k = 'name'}{$v.$k}",
                "{$k = 'hashCode'}{$v->$k()}",
                "{$x = $h.value}",
                "{$k = 'value'}{$x = $h->$k}",
                "{$x = $h->value()}",
                "{$x = $h->find()}",
                "{$x = $h->pick(1, 2)}",
                "{$map.v->hashCode()}",
                "{$x = $list->get(0)}",
                "{foreach $list as $x}{$x.name}{/foreach}",
                "{$opt->hashCode()}",
                "{$v|json_encode}",
                "{$list|print_r:true}",
                "{$list|join}",
                "{$list|array_column:'name'|count}")) {
            assertThatThrownBy(() -> SMARTY.fetch("string:" + template, model), template)
                    .as(template)
                    .isInstanceOf(SmartyException.class)
                    .hasMessageContaining("templates may not use a ");
        }
        assertThat(SMARTY.fetch("string:{$h.name} {$h|json_encode}", model)).isEqualTo("h {\"name\":\"h\"}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{$h.class}",
                "{$h->getClass()}",
                "{$h->GETCLASS()}",
                "{$h->get_class()}",
                "{'a'->getClass()}",
                "{$day.declaringClass}",
                "{$list->getClass()}",
                "{$k = 'class'}{$h.$k}",
                "{System::lineSeparator()}",
                "{$x = System::$out}",
                "{$x = Int::TYPE}",
                "{leak}{$context->locale()}"
            })
    void closesTheUsualRoadsToReflection(String template) {
        Map<String, Object> model =
                Map.of("h", new Holder("h", 1), "day", java.time.DayOfWeek.MONDAY, "list", List.of());
        assertThatThrownBy(() -> SMARTY.fetch("string:" + template.replace("'a'->", "$h.name->"), model))
                .hasMessageContaining("templates may not use a ");
    }

    @Test
    void hidesTheMethodsThatBlockAThread() {
        assertThatThrownBy(() -> SMARTY.fetch("string:{$h->wait()}", Map.of("h", new Holder("h", 1))))
                .hasMessageContaining("no method 'wait'");
    }

    @Test
    void readsAProxyOfAnInterface() {
        Object proxy = Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {java.security.Principal.class},
                (self, method, args) -> "ada");
        assertThat(SMARTY.fetch("string:{$user.name}", Map.of("user", proxy))).isEqualTo("ada");
        assertThatThrownBy(() -> SMARTY.fetch("string:{$user->getInvocationHandler($user)}", Map.of("user", proxy)))
                .hasMessageContaining("is static");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{$list->add('x')}",
                "{$list->clear()}",
                "{$list->remove(0)}",
                "{$list->sort(null)}",
                "{$list->subList(0, 1)->clear()}",
                "{$list->addTwice('x')}",
                "{$i = $list->iterator()}{$i->next()}{$i->remove()}",
                "{$list->listIterator()}",
                "{$map->put('k', 1)}",
                "{$map->keySet()->clear()}",
                "{$map->pollFirstEntry()}",
                "{$entry->setValue(1)}",
                "{$queue->pop()}",
                "{$m = 'CLEAR'}{$list->$m()}",
                "{$own = [1]}{$own->add(2)}"
            })
    void refusesMethodsThatChangeACollection(String template) {
        assertThatThrownBy(() -> SMARTY.fetch("string:" + template, collections()))
                .hasMessageContaining("may not change a collection");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '`', textBlock = """
            {$list->size()} {$list->summary()} {$map->firstKey()} {$entry.value} {$queue->peek()} ==> 2 2 items k v q
            {$list[] = 'c'}{$list|join} {$map.k = 'w'}{$map.k} ==> bac w
            {append var=list value=c}{$list|array_shift} {$list|array_reverse|join} ==> b cab
            """)
    void leavesTheCallersCollectionsAsTheyWere(String template, String expected) {
        Map<String, Object> model = collections();
        assertThat(SMARTY.fetch("string:" + template, model)).isEqualTo(expected);
        assertThat(model.get("list")).isEqualTo(List.of("b", "a"));
        assertThat(model.get("map")).isEqualTo(Map.of("k", "v"));
    }

    private static Map<String, Object> collections() {
        Basket list = new Basket();
        list.addAll(List.of("b", "a"));
        return Map.of(
                "list",
                list,
                "map",
                new TreeMap<>(Map.of("k", "v")),
                "entry",
                new AbstractMap.SimpleEntry<>("k", "v"),
                "queue",
                new ArrayDeque<>(List.of("q")));
    }
}
