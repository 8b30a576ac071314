package io.github.smarty4j.internal.compiler.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.smarty4j.TemplateSyntaxException;
import io.github.smarty4j.internal.compiler.tree.Argument;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What rendering cannot show: the tree's shape, and the parser's limits. The language itself is tested by cases. */
class ParserTest {

    private static Node only(Plugins plugins, String source) {
        List<Node> body = plugins.parse(source).body();
        assertThat(body).hasSize(1);
        return body.get(0);
    }

    private static Node only(String source) {
        return only(Plugins.SOME, source);
    }

    private static Expr printed(String source) {
        return ((Node.Print) only(source)).value();
    }

    @Test
    void mergesTextAroundCommentsLiteralsAndDelimiters() {
        assertThat(((Node.Text) only("a{* b *}c{literal}{d}{/literal}{ldelim}e")).text())
                .isEqualTo("ac{d}{e");
    }

    @Test
    void pointsAtTheTagsNameAndTheModifiersName() {
        Node.If branch = (Node.If)
                Plugins.SOME.parse("a\n  {if $b\n && $c|upper}{/if}").body().get(1);
        Expr.Binary and = (Expr.Binary) branch.branches().get(0).condition();

        assertThat(List.of(branch.at(), and.at(), and.right().at()))
                .extracting(at -> at.line() + ":" + at.column())
                .containsExactly("2:4", "3:2", "3:8");
    }

    @Test
    void keepsCommentsWithTheirPlaces() {
        assertThat(Plugins.SOME.parse("{* one *}\n{* two\nlines *}").comments())
                .map(comment -> comment.text() + comment.at().start() + "-"
                        + comment.at().end() + ":" + comment.lastLine())
                .containsExactly(" one 0-9:1", " two\nlines 10-25:3");
    }

    @Test
    void passesFlagsAndPositionalArgumentsButNotNocache() {
        Node.Nocache hole = (Node.Nocache) only("{counter 'a' loud data-id=1 2=3 nocache}");

        assertThat(((Node.Tag) hole.body().get(0)).args())
                .extracting(Argument::name)
                .containsExactly(null, "loud", "data-id", "2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"switch", "component", "cache", "trans"})
    void anApplicationsBlockWinsOverAnAddedTag(String name) {
        Plugins plugins = new Plugins(Set.of(), Set.of(name));

        assertThat(only(plugins, "{" + name + " a=1}x{/" + name + "}")).isInstanceOf(Node.Tag.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"switch", "component", "cache", "trans", "local", "case", "slot", "parent"})
    void anAddedTagInAnotherFormMayBeAnIncludersFunction(String name) {
        assertThat(only("{" + name + " a=1}{* {/" + name + "} *}"))
                .isInstanceOfSatisfying(
                        Node.Call.class, call -> assertThat(call.bare()).isTrue());
    }

    @Test
    void readsBothFormsOfTransInOneTemplate() {
        List<Node> body = Plugins.SOME
                .parse("{trans 'a'}{trans count=$n}b{plural}c{/trans}")
                .body();

        assertThat(((Node.Trans) body.get(0)).singular()).isEmpty();
        assertThat(((Node.Trans) body.get(1)).plural()).hasSize(1);
    }

    @Test
    void anObjectsMemberIsABlockOnlyIfItIsClosed() {
        List<Node> body =
                Plugins.SOME.parse("{cart->total}{cart->each}x{/cart->each}").body();

        assertThat(((Node.ObjectTag) body.get(0)).body()).isNull();
        assertThat(((Node.ObjectTag) body.get(1)).body()).hasSize(1);
    }

    @Test
    void aClassAliasMayHaveANamespace() {
        Expr.StaticCall call = (Expr.StaticCall) printed("{\\Shop\\Money::of(3)}");

        assertThat(Expr.text(call.alias())).isEqualTo("Shop\\Money");
    }

    @Test
    void onlyRegisteredNamesAreConstantsAndStreams() {
        Expr.Ternary choice = (Expr.Ternary) printed("{LIMIT ? $other:HOME}");

        assertThat(choice.condition()).isInstanceOf(Expr.Constant.class);
        assertThat(Expr.text(choice.otherwise())).isEqualTo("HOME");
        assertThat(printed("{$env:HOME}"))
                .isInstanceOfSatisfying(
                        Expr.Stream.class, stream -> assertThat(stream.name()).isEqualTo("HOME"));
    }

    @Test
    void readsAChainOfModifiersWithoutItsValue() {
        Dialect dialect = new Dialect("{", "}", true, List.of(), 200);

        assertThat(Parser.modifiers("escape:'html'|trim", dialect, Plugins.SOME))
                .extracting(modifier -> modifier.name() + modifier.args().size())
                .containsExactly("escape1", "trim0");
        assertThatThrownBy(() -> Parser.modifiers("escape html", dialect, Plugins.SOME))
                .hasMessageContaining("default_modifiers:1:7: expected '|' or ':'");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "'';{if 1}",
                "'';{box}",
                "'';{",
                "{;(",
                "{;[",
                "{;!",
                "{;f(",
                "{;$a[",
                "{;${",
                "{;#$a.{",
                "{;\"{",
                "{1;+1",
                "{1;**1",
                "{1;??1",
                "{1;?:1",
                "{1;' is odd'",
                "{1;|a",
                "{1|a:;!",
                "{$a;.b",
                "{$a;->b()",
                "{$a;[]",
                "{1;?1",
                "{counter;|a"
            })
    void refusesAnyEndlessNestingOrChain(String start, String repeated) {
        String source = start + repeated.repeat(100_000) + "}";

        assertThatThrownBy(() -> Plugins.SOME.parse(source))
                .isInstanceOf(TemplateSyntaxException.class)
                .hasMessageContaining("more than 200 deep (option max_nesting_depth)");
    }

    @Test
    void countsChainsThatStartInsideOtherChains() {
        String chain = "+1".repeat(120);

        assertThat(printed("{1" + chain + "}")).isInstanceOf(Expr.Binary.class);
        assertThatThrownBy(() -> printed("{(1" + chain + ")" + chain + "}")).hasMessageContaining("max_nesting_depth");
    }

    @Test
    void doesNotCountSiblingsAsDepth() {
        assertThat(only("{if 0}" + "{elseif [1, 2]}{$a}".repeat(5_000) + "{/if}"))
                .isInstanceOf(Node.If.class);
    }

    @Test
    void readsFiveMegabytesOnOneLine() {
        String source = ("x".repeat(90) + "{$a.b|upper}").repeat(50_000);

        assertThat(Plugins.SOME.parse(source).body()).hasSize(100_000);
    }

    /** Each of these would take minutes if the text were searched again from every piece. */
    @ParameterizedTest
    @ValueSource(strings = {"{* c *}a", "{ldelim}", "<pre>", "<pre", "a=\"", "<a ", "  ", "> ", "{ ", "{'{*'}"})
    void readsLongRunsOfOnePieceUnderStrip(String piece) {
        String source = "{strip}<" + piece.repeat(300_000);

        assertThat(Plugins.SOME.parse(source).body()).isNotEmpty();
    }
}
