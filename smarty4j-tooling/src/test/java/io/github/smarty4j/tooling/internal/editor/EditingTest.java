package io.github.smarty4j.tooling.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.internal.access.EngineAccess;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is answered about one template of a small project. */
class EditingTest {
    private static final String OWNER = "{* @var shop.Owner $owner *}\n";

    private static TestEditor editor;
    private static Path root;

    @BeforeAll
    static void project(@TempDir Path directory) throws IOException {
        root = directory.toRealPath();
        TestEditor.compile(root, "Owner", """
                package shop;
                import java.util.List;
                /** Has getFirstName() and a class Pet. */
                public class Owner {
                    public record Pet(String name, int age) {}
                    public String greet() { return getFirstName(); }
                    public String greet(String other) { return other; }
                    public String getFirstName() { return "name"; }
                    public List<Pet> getPets() { return List.of(); }
                    @io.github.smarty4j.plugin.SmartyFunction
                    public static String badge(String label, @io.github.smarty4j.plugin.Default("2") int size) { return ""; }
                    public sealed interface Shape {}
                    public record Circle(int radius) implements Shape {}
                }
                """);
        Map<String, String> templates = Map.of(
                "layout.tpl", "<title>{block title}{/block}</title>\n{block content}{block menu}{/block}{/block}",
                "other.tpl", OWNER + "{extends 'layout.tpl'}{block title}{$owner->getFirstName()}{crumbs}{/block}",
                "unrelated.tpl", "{block title}{/block}{include 'parts/row.tpl' pet=$p}",
                "parts/row.tpl", "{* @var shop.Owner.Pet $pet *}.{function crumbs depth=1}{/function}",
                "components/card.tpl",
                        "{params string $title, 'info'|'alert' $kind = 'info'}{slots default?, footer?}");
        for (Map.Entry<String, String> template : templates.entrySet()) {
            TestEditor.write(root, TestEditor.TEMPLATES + template.getKey(), template.getValue());
        }
        TestEditor.write(root, TestEditor.TEMPLATES + "page.tpl", "");
        TestEditor.write(
                root, "src/main/resources/messages.properties", "cart.empty=Empty\ncart.total=Total\nit's=It is\n");
        editor = new TestEditor(root, List.of(), List.of());
    }

    @AfterAll
    static void close() throws IOException {
        assertThat(editor.warnings).isEmpty();
        editor.close();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '~', textBlock = """
            {$owner.^                                           => firstName pets         => greet
            {$owner.^}                                          => firstName              => getPets
            <p>{$owner.fi^</p>{if $a}b{/if}                     => firstName              => name
            {$owner->^}                                         => firstName greet        => getClass
            {$owner?->^}                                        => pets                   => name
            {$owner.pets[0].^}                                  => name age               => pets
            {$owner.pets.0.^}                                   => name age               => pets
            {if $owner.^                                        => firstName              => name
            {if $a}{elseif $b && $owner.^}{/if}                 => firstName              => name
            {foreach $owner.^                                   => pets                   => name
            {foreach $owner.^}{/foreach}                        => pets                   => name
            {foreach $owner.pets as $pet}It's {$pet.^           => name                   => pets
            {foreach $owner.pets as $pet}{$pet.^{/foreach}      => name                   => pets
            {$a|default:$owner.^}                               => firstName              => name
            {$a = $owner.^                                      => firstName              => name
            {count($owner.^                                     => pets                   => name
            {badge label=$owner.^                               => firstName              => name
            {card title=$owner.^}                               => firstName              => name
            {include 'parts/row.tpl' pet=$owner.^               => pets                   => name
            {unknown a=$owner.^}                                => pets                   => name
            {for $i = 1 to $owner.^}                            => pets                   => name
            {while $owner.^}                                    => pets                   => name
            {assign var=a value=$owner.^}                       => pets                   => name
            {section name=a loop=$owner.^}                      => pets                   => name
            {switch $owner.^}{/switch}                          => pets                   => name
            {[$a, $owner.^                                      => pets                   => name
            {"a `$owner.^`"}                                    => firstName              => name
            {"a {$owner.^}"}                                    => firstName              => name
            {$row = ['id' , 'x']}{$b = []}{$b.k = 1}{$^         => owner row b smarty     => pet
            {$given}{foreach $owner.pets as $pet}{$p^}{/foreach} => pet given             => p
            {foreach $owner.pets as $pet}{/foreach}{$^}         => owner                  => firstName
            {$smarty.^                                          => now foreach            => firstName
            {$pet@^}                                            => iteration              => upper
            {$a|^                                               => truncate upper raw     => if
            {$a|upper|@co^}                                     => count                  => if
            {^                                                  => if include badge card crumbs html_options => upper
            {if $a}{fore^}{/if}                                 => foreach                => upper
            {if $a}{foreach $b as $c}{/^                        => foreach                => if
            {if $a}{foreach $b as $c}{/foreach}{/^}             => if                     => foreach
            {html_options name=a ^                              => options selected       => name
            {* @var shop.Owner.Shape $s *}{$s.^                 => radius                 => name
            {badge ^                                            => label size             => file
            {badge label='a b' s^}                              => size                   => label
            {card ^}                                            => title kind             => slots
            {card kind='^'}                                     => info alert             => title
            {card title=a}{slot ^}{/slot}{/card}                => footer                 => title
            {crumbs ^                                           => depth                  => label
            {call crumbs ^                                      => depth assign           => label
            {include 'parts/row.tpl' ^}                         => pet assign             => title
            {include file='parts/^                              => parts/row.tpl          => file
            {extends "^"}                                       => layout.tpl             => file
            {extends 'layout.tpl'}{block ^                      => title content menu     => crumbs
            {extends 'layout.tpl'}{block name="^"}{/block}      => title                  => name
            {call name=^                                        => crumbs                 => title
            {message '^'}                                       => it\\'s                 => it's
            {extends file=^}                                    => 'layout.tpl'           => layout.tpl
            {message 'cart.^'}                                  => cart.empty cart.total  => title
            {* @var java.util.List<shop.^                       => shop.Owner.Pet         => if
            """)
    void completes(String text, String offered, String withheld) {
        assertThat(editor.type("page.tpl", OWNER + text).completions())
                .contains(offered.split(" "))
                .doesNotContain(withheld);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a $owner.^",
                "{$owner} $^",
                "p { a: $^",
                "{literal}{$^}{/literal}",
                "{* {$^ *}",
                "{$a|cat:'$^'}",
                "{$a|cat:'}'}.^"
            })
    void completesNothingOutsideCode(String text) {
        assertThat(editor.type("page.tpl", OWNER + text).completions()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '~', textBlock = """
            {$ow^ner}                               => Owner $owner                            => page.tpl:0:19-25
            {$owner.first^Name}                     => String Owner.getFirstName()             => Owner.java:7:18-30
            {$owner.^pets}                          => List<Pet> Owner.getPets()               => Owner.java:8:21-28
            {$owner->gr^eet('a')}                   => String Owner.greet(String other)        => Owner.java:6:18-23
            {$owner->gr^eet()}                      => String Owner.greet()                    => Owner.java:5:18-23
            {$owner.pets[0].ag^e}                   => int Pet.age()                           => Owner.java:4:39-42
            {foreach $owner.pets as $p}{$^p}{/foreach} => Pet $p                               => page.tpl:1:24-26
            {$n = 1}{$n = 'a'}{$^n}                 => String $n                               => page.tpl:1:9-11
            {* @var shop.Owner.P^et $p *}           => public static final record shop.Owner$Pet => Owner.java:4:18-21
            {bad^ge label=a}                        => {badge label: String, size: int = 2}    => Owner.java:10:25-30
            {include 'parts/r^ow.tpl' pet=$p}       => parts/row.tpl(Pet $pet)                 => row.tpl:0:0-0
            {extends '^layout.tpl'}                 => layout.tpl                              => layout.tpl:0:0-0
            {extends 'layout.tpl'}{block me^nu}{/block} => block menu, overrides that of layout.tpl => layout.tpl:1:22-26
            {crum^bs}                               => function crumbs(depth=1)                => row.tpl:0:41-47
            {call ^crumbs}                          => function crumbs(depth=1)                => row.tpl:0:41-47
            {ca^rd title=a}                         => components/card.tpl(string $title, 'info'|'alert' $kind = …) => card.tpl:0:0-0
            """)
    void describesAndFollows(String text, String description, String definition) {
        Navigation name = editor.type("page.tpl", OWNER + text).name();
        assertThat(name.describe().orElseThrow().text()).isEqualTo(description);
        assertThat(TestEditor.places(name.definitions())).containsExactly(definition);
    }

    @Test
    void describesTheLanguagesOwnTagsAndModifiers() {
        assertThat(OwnTag.ALL.keySet()).containsAll(EngineAccess.ownTags());
        assertThat(editor.type("page.tpl", "{wh^ile $a}{/while}")
                        .name()
                        .describe()
                        .orElseThrow()
                        .text())
                .isEqualTo("{while condition}…{/while}");
        assertThat(editor.type("page.tpl", "{$a|trun^cate}")
                        .name()
                        .describe()
                        .orElseThrow()
                        .text())
                .startsWith("truncate(")
                .contains("etc: String = '...'");
        assertThat(editor.type("page.tpl", "wh^ile").name().describe()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '~', textBlock = """
            {$owner.first^Name}                           => other.tpl:1:44-56 page.tpl:1:8-17
            {$^owner}{$owner}                             => page.tpl:0:19-25 page.tpl:1:1-7 page.tpl:1:9-15
            {cr^umbs}                                     => other.tpl:1:60-66 page.tpl:1:1-7 row.tpl:0:41-47
            {extends 'layout.tpl'}{block ^title}{/block}  => layout.tpl:0:14-19 other.tpl:1:29-34 page.tpl:1:29-34
            {include './parts/^row.tpl' pet=$p}           => page.tpl:1:9-26 unrelated.tpl:0:30-45
            """)
    void findsReferences(String text, String places) {
        assertThat(TestEditor.places(
                        editor.type("page.tpl", OWNER + text).name().references(true)))
                .containsExactly(places.split(" "));
    }

    @Test
    void listsSymbols() {
        editor.type("page.tpl", OWNER + "{block a}{function b}{/function}{/block}{block c}{/block}");
        List<Symbol> outline = editor.workspace.outline(root.resolve(TestEditor.TEMPLATES + "page.tpl"));
        assertThat(outline).extracting(Symbol::name).containsExactly("$owner", "a", "c");
        assertThat(outline.get(1).children()).extracting(Symbol::name).containsExactly("b");
        assertThat(editor.workspace.symbols("CRUM")).extracting(Symbol::name).containsExactly("crumbs");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void countsUtf16UnitsWhateverTheLineEndsAndMark(String end) {
        editor.type(
                "page.tpl", "\uFEFF{$a|uper}{* @var shop.Owner $owner *}" + end + end + "😀é{$owner.fist^Name}" + end);
        assertThat(editor.remarks("page.tpl"))
                .satisfiesExactly(
                        first -> assertThat(first).startsWith("0:5-9 unknown modifier 'uper'"),
                        second -> assertThat(second).startsWith("2:11-19 ").contains("'firstName'"));
        assertThat(editor.proposals().replaced())
                .isEqualTo(new TextRange(new TextPosition(2, 11), new TextPosition(2, 15)));
    }

    @Test
    void answersAtEveryStageOfTyping() {
        String page = OWNER + """
                {extends 'layout.tpl'}{function f a=1}{$a}{/function}{params $x = 1}
                {block content}{foreach $owner.pets as $k => $p}{if $p.age > 1}{"a {$p->name()|upper} `$k`"}{else}{f}{/if}
                {/foreach}{card title=#a#}{slot footer as $v}{$smarty.now}{/slot}{/card}{literal}{{/literal}{* c *}{/block}
                """;
        for (int i = OWNER.length(); i < page.length(); i++) {
            for (String rest : List.of("", page.substring(i + 1))) {
                editor.type("page.tpl", page.substring(0, i) + "^" + rest).completions();
                editor.name().describe();
                editor.name().definitions();
                assertThat(editor.remarks("page.tpl"))
                        .as(page.substring(0, i))
                        .noneMatch(remark -> remark.contains("cannot be compiled"));
            }
        }
    }
}
