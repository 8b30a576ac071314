package io.github.smarty4j.libraries;

import static io.github.smarty4j.libraries.Rendered.page;
import static io.github.smarty4j.libraries.Rendered.sandboxed;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.json.JsonMapper;

class JsonNodesTest {
    private static final String JSON = """
            {"name":"Ada","on":true,"off":false,"n":2,"x":1.5,"no":null,"tags":["a","b"],"o":{},"l":[],"k":{"0":1},"day":"2024-03-05"}""";

    private static List<Object> nodes() throws IOException {
        return List.of(new ObjectMapper().readTree(JSON), new JsonMapper().readTree(JSON));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            {$v.name} {$v->name|upper} {$v['tags'][1]} {$v.k.0} {$v.name[$v.k.0]}; Ada ADA b 1 d
            {if $v.on}y{/if}{if $v.off || $v.no || $v.o || $v.l || $v.other}n{/if}; y
            {$v.n + $v.x} {$v.n === 2} {$v.x|number_format:2} {$v.name == 'Ada'}; 3.5 1 1.50 1
            {isset($v.no)}{isset($v.array)}{isset($v.no.x)}{$v.no ?? 'null'} {$v.no|default:'d'}{$v.no|upper}; null d
            {foreach $v.tags as $i => $t}{$i}{$t}{$t@total}{/foreach}{foreach $v.k as $k => $e}{$k}={$e}{/foreach}; 0a21b20=1
            {foreach $v.no as $e}{foreachelse}none{/foreach} {foreach $v.name as $e}{$e}{/foreach}; none Ada
            {$v|count} {$v.tags|join:'-'} {'a' is in $v.tags} {array_keys($v)|reset} {[$v]|array_column:'n'|join}; 11 a-b 1 name 2
            {$w = $v}{$w.n = 3}{$w.tags[] = 'c'}{$w.n}{$v.n}{$w.tags|join}; 32abc
            {$v.day|date_format:'%d.%m.'} {$v.tags} {$v.k|http_build_query}; 05.03. ["a","b"] 0=1
            {$v.tags|replace:'a':'c'|join} {$v.name|regex_replace:'/A/':'I'}; cb Ida
            {for $i = 1 to $v.n}{$i}{/for}{section name=i loop=$v.tags}{$v.tags[i]}{/section}{$v.tags[$v.k.0]}; 12abb
            """)
    void aNodeIsTheJsonThatItHolds(String template, String expected) throws IOException {
        for (Object node : nodes()) {
            page(template, node).isEqualTo(expected);
            sandboxed(template, node).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @CsvSource({"{$v|json_encode}", "{$v}"})
    void itEncodesAsItWasRead(String template) throws IOException {
        nodes().forEach(node -> page(template, node).isEqualTo(JSON));
    }

    @ParameterizedTest
    @CsvSource({"{$v->path('n')->asInt()}", "{$v.n->asInt()}", "{foreach $v.k as $e}{$e->asInt() + 1}{/foreach}"})
    void itsMethodsCanBeCalled(String template) throws IOException {
        nodes().forEach(node -> page(template, node).isEqualTo("2"));
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '`',
            value = {
                "[{$v.no?->textValue()}{$v.no?->asInt()}], []",
                "{$v.n?->asInt()}, 2",
                "{$v?->get('no')->isNull()}, 1"
            })
    void aNullSafeCallSkipsItsNull(String template, String expected) throws IOException {
        nodes().forEach(node -> page(template, node).isEqualTo(expected));
    }
}
