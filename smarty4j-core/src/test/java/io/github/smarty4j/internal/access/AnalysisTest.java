package io.github.smarty4j.internal.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.TemplateSyntaxException;
import io.github.smarty4j.internal.compiler.tree.Diagnostic;
import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.compiler.tree.Tree;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a tool gets from one call: the resolved tree with its spans, and all diagnostics, even of half-typed text. */
class AnalysisTest {
    private static final Smarty SMARTY =
            Smarty.builder().staticClass("Math", Math.class).build();
    private static final EngineAccess ENGINE = new EngineAccess(SMARTY, null);

    private static final String PAGE = """
            {strip}{* note *}<h1>{$a.b[1]->c(2, 'x')|truncate:3|cat:$n+1}</h1>{/strip}{literal}{x}{/literal}
            {if $a is odd && !($b ?: 1) == 2}{$x = "a`$b`{$c|upper}"}{elseif isset($d)}{#e#}{else}{$f++}{/if}
            {foreach $rows as $k => $v}{$v@index}{break}{foreachelse}{$smarty.now}{/foreach}
            {for $i=1 to 3}{continue}{/for}{for $i=0; $i<1; $i++}{/for}{while $a}{/while}
            {section name=s loop=[1, 'k'=>2]}{$a[s]}{/section}{switch $a}{case 1}a{default}b{/switch}
            {block 'b'}{$smarty.block.parent}{/block}{function f a=1}{$row_{$i}}{/function}{f a={counter}}
            {component 'c.tpl' a=1}{slot 'x'}y{/slot}z{/component}{cache key=1}{nocache}{Math::abs(-1)}{/nocache}{/cache}
            {setfilter upper}{$a}{/setfilter}{textformat wrap=3}a{/textformat|upper}{trans count=1}a{plural}b{/trans}
            {capture assign=c}{ldelim}{/capture}{assign var=a value=$b ? 1 : 2.5}{include 'x' nocache}{local $a}""";

    private static Document analyze(String text) {
        return ENGINE.analyze(Objects.requireNonNull(ENGINE.templates().find("string:", null, false)), text);
    }

    private static Stream<Tree> all(List<? extends Tree> trees) {
        return trees.stream().flatMap(tree -> Stream.concat(Stream.of(tree), all(tree.children())));
    }

    private static String written(Document document, Position at) {
        return document.source().text().substring(at.start(), at.end());
    }

    private static String kinds(List<? extends Tree> trees) {
        return trees.stream()
                .map(tree -> tree.getClass().getSimpleName()
                        + (tree.children().isEmpty() || tree instanceof Expr.Variable
                                ? ""
                                : "(" + kinds(tree.children()) + ")"))
                .collect(Collectors.joining(" "));
    }

    @Test
    void eachPartSpansItsTextAndHasItsCaretAtItsName() {
        Document document = analyze("a{if ($u.name->f(1)|truncate:3) > -2}b{/if}");
        assertThat(all(document.body()).map(tree -> written(document, tree.at())))
                .containsExactly(
                        "a",
                        "{if ($u.name->f(1)|truncate:3) > -2}b{/if}",
                        "($u.name->f(1)|truncate:3) > -2",
                        "$u.name->f(1)|truncate:3",
                        "$u.name->f(1)",
                        "$u.name",
                        "$u",
                        "u",
                        "name",
                        "f",
                        "1",
                        "3",
                        "-2",
                        "2",
                        "b");
        assertThat(all(document.body())
                        .filter(Expr.Modify.class::isInstance)
                        .map(tree -> tree.at().caret()))
                .containsExactly(document.source().text().indexOf("truncate"));
    }

    @Test
    void argumentsAndDeclaredNamesHaveSpans() {
        Document document = analyze("{counter start = 1+2 loud}{foreach $a as $k => $v}{/foreach}");
        assertThat(((Node.Tag) document.body().get(0)).args())
                .extracting(argument -> written(document, argument.at()))
                .containsExactly("start = 1+2", "loud");
        assertThat(document.names())
                .extracting(name -> name.attribute() + " " + written(document, name.at()))
                .containsExactly("item v", "key k");
    }

    @Test
    void everyPartLiesWithinItsParent() {
        Document document = analyze(PAGE);
        assertThat(document.diagnostics().list()).isEmpty();
        assertThat(all(document.body())).allSatisfy(tree -> {
            assertThat(tree.at().end()).isGreaterThan(tree.at().start());
            for (Tree child : tree instanceof Node.SetFilter scope ? scope.body() : tree.children()) {
                assertThat(List.of(
                                tree.at().start(),
                                child.at().start(),
                                child.at().end(),
                                tree.at().end()))
                        .isSorted();
            }
        });
    }

    @Test
    void namesAreBound() {
        List<Tree> trees =
                all(analyze("{counter}{$a|UPPER}{Math::PI}{PHP_EOL}").body()).toList();
        assertThat(trees)
                .anyMatch(tree -> tree instanceof Node.Tag tag && tag.plugin() != null)
                .anyMatch(tree -> tree instanceof Expr.Modify call
                        && String.valueOf(call.plugin()).equals("modifier 'upper'"))
                .anyMatch(tree -> tree instanceof Expr.StaticField field && field.type() == Math.class)
                .anyMatch(tree -> tree instanceof Expr.Constant constant && constant.defined());
    }

    @Test
    void allStagesReportToOneList() {
        Document document = analyze("{$a +}{Maths::PI}{cache x=1}{/cache}{$a|uper}{strlen()}");
        assertThat(document.diagnostics().list())
                .extracting(fault -> fault.severity() + " " + fault.at().column() + " " + fault.unknownName())
                .containsExactly("ERROR 6 null", "WARNING 8 Maths", "ERROR 25 null", "ERROR 41 uper", "ERROR 47 null");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '~', textBlock = """
            {$a.;                           1; Print(Index(Variable Missing))
            {$a->}{$b};                     1; Print(Property(Variable Missing)) Print(Variable)
            {$a|}{$b};                      1; Print(Modify(Variable)) Print(Variable)
            {if $x;                         1; If(Variable Broken)
            {if $x}{$y};                    1; If(Variable Print(Variable) Broken)
            {if $x {/if}a;                  1; If(Variable) Text
            {if $x}{$a.⏎<p>{$b}{/if};       1; If(Variable Print(Index(Variable Missing)) Text Print(Variable))
            {if $x}{$a.{/if}b;              1; If(Variable Print(Index(Variable Missing))) Text
            {include 'a}{$b};               1; Include(Missing) Print(Variable)
            {$a = "x}{$b};                  1; Assign(Missing Variable) Print(Variable)
            {$a = f(1, [2, $b.}x;           1; Assign(Modify(Literal ArrayLiteral(Literal Index(Variable Missing))) Variable) Text
            {$a = "{$b.}"}x;                1; Assign(Concat(Index(Variable Missing)) Variable) Text
            {if 1}{while 2}a{/if}b;         1; If(Literal While(Literal Text Broken)) Text
            {if 1}{while 2}{/if}{/while};   1; If(Literal While(Literal Broken)) Broken
            {if 1}a{/fi};                   1; If(Literal Text Broken Broken)
            {foreach $a as }{break}{/foreach}{$b +}; 2; Foreach(Variable Jump) Print(Binary(Variable Missing))
            {"a":{"b":1}}{$c};              1; Print(Literal) Print(Variable)
            {if 1}a{* b;                    1; If(Literal Text Broken)
            """)
    void keepsWhatItCanOfHalfTypedText(String text, int errors, String tree) {
        Document document = analyze(text.replace('⏎', '\n'));
        assertThat(kinds(document.body())).isEqualTo(tree);
        assertThat(document.diagnostics().list()).hasSize(errors);
    }

    @Test
    void stopsAfterAHundredBrokenTags() {
        assertThat(analyze("{$a.".repeat(20) + "{$a +}".repeat(50_000))
                        .diagnostics()
                        .list())
                .hasSize(101)
                .last()
                .satisfies(fault -> assertThat(fault.message()).startsWith("too many errors"));
    }

    @Test
    void whateverIsCutFromAPageARenderThrowsTheFirstError() {
        Random random = new Random(1);
        for (int end = 0; end < PAGE.length(); end++) {
            agree(PAGE.substring(0, end));
            agree(PAGE.substring(0, end) + PAGE.substring(Math.min(PAGE.length(), end + 1 + random.nextInt(12))));
        }
    }

    private static void agree(String text) {
        Document document = analyze(text);
        assertThat(all(document.body()).map(Tree::at))
                .allMatch(at -> 0 <= at.start() && at.start() <= at.end() && at.end() <= text.length(), text);
        for (Diagnostic first : document.diagnostics().list()) {
            if (first.severity() == Diagnostic.Severity.ERROR) {
                TemplateSyntaxException thrown = catchThrowableOfType(
                        TemplateSyntaxException.class, () -> SMARTY.fetch("string:" + text, Map.of()));
                assertThat(thrown).as(text).isNotNull();
                assertThat(thrown.getReason()).as(text).isEqualTo(first.message());
                return;
            }
        }
    }
}
