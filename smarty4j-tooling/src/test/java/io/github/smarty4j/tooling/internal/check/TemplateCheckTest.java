package io.github.smarty4j.tooling.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.Theme;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.SmartyFunction;
import io.github.smarty4j.plugin.SmartyModifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TemplateCheckTest {
    @TempDir
    Path root;

    private final Smarty.Builder builder = Smarty.builder();

    static class Prices {
        @SmartyModifier
        static String price(Object amount, @Default("2") int digits) {
            return amount + "/" + digits;
        }

        @SmartyFunction
        static String link(String path) {
            return path;
        }
    }

    @Test
    void aSoundSiteIsClean() throws IOException {
        Report report = check(
                "layout.tpl", "{block 'body'}{/block}{function name=row}{$x}{/function}{include 'parts/foot.tpl'}",
                "parts/foot.tpl", "{row x=1}{call row}{block 'foot'}{/block}{include './note.inc'}",
                "parts/note.inc", "{IF true}{PHP_EOL}{/if}{switch 1}{case 1}a{default}b{/switch}{local $a}{not $a}",
                "page.tpl",
                        "{extends 'layout.tpl'}{block 'body'}{block 'new'}{parent}{/block}{/block}{block 'foot'}{/block}");
        assertThat(lines(report)).isEmpty();
        assertThat(report.summary()).isEqualTo("Checked 4 templates: no findings.");
    }

    @Test
    void callsAreHeldAgainstWhatTheirComponentsDeclare() throws IOException {
        Report report = check(
                "components/card.tpl", "{params string $title, 'a'|'b' $kind = 'a', ...$attrs}{slots default, foot?}",
                "components/wide.tpl", "{extends 'components/card.tpl'}",
                "a.tpl", """
                        {card title='t' hx-get='/'}x{if $a}{slot foot}{/slot}{/if}{/card}{card attrs=$a}x{/card}
                        {card titel='t' clas='c' kind='c'}x{slot fot}{/slot}{/card}
                        {include 'components/wide.tpl'}
                        """);
        assertThat(lines(report))
                .containsExactly(
                        "a.tpl:2:7: 'components/card.tpl' has no parameter 'titel'. Did you mean 'title'?",
                        "a.tpl:2:17: 'components/card.tpl' has no parameter 'clas'. Did you mean 'class'?",
                        "a.tpl:2:31: the parameter 'kind' of 'components/card.tpl' must be 'a'|'b', not 'c'",
                        "a.tpl:2:37: 'components/card.tpl' has no slot 'fot'. Did you mean 'foot'?",
                        "a.tpl:3:2: 'components/card.tpl' needs a body",
                        "a.tpl:3:2: 'components/card.tpl' needs the parameter 'title'");
        assertThat(needs(report)).isEmpty();
    }

    @Test
    void aMisspeltTagSuggestsAComponent() throws IOException {
        Report report = check("components/badge.tpl", "x", "a.tpl", "{bagde}{badeg}x{/badeg}");
        assertThat(report.needs()).extracting(Need::nearest).containsExactly("badge", "badge");
    }

    @Test
    void unknownPluginsHideNoOtherFinding() throws IOException {
        builder.plugins(Prices.class);
        Report report = check(
                "a.tpl",
                "{box}{$a|shout:($b|price:'x')}\n{include 'gone.tpl'}{/box}\n{hook|upper n={link}}{$c|price:1:2}");
        assertThat(lines(report))
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("a.tpl:1:26: ").contains("digits"),
                        line -> assertThat(line).startsWith("a.tpl:2:10: template 'gone.tpl' not found"),
                        line -> assertThat(line).isEqualTo("a.tpl:3:16: {link} needs the attribute 'path'"),
                        line -> assertThat(line).isEqualTo("a.tpl:3:26: modifier 'price' takes at most 2 arguments"));
        assertThat(needs(report))
                .containsExactly("tag hook 1 a.tpl:3:2", "block box 1 a.tpl:1:2", "modifier shout 1 a.tpl:1:10");
    }

    @Test
    void anUnregisteredStreamIsANeedAndNoSyntaxError() throws IOException {
        Report report = check("a.tpl", "{$env:HOME}{if $env:CI}{$a ? $b:1}{/if}");
        assertThat(lines(report)).isEmpty();
        assertThat(needs(report)).containsExactly("stream env 2 a.tpl:1:2");
    }

    @Test
    void rawNeedsNoPlugin() throws IOException {
        assertThat(check("a.tpl", "{$x|raw}{setfilter raw}{$x}{/setfilter}{$y = $x|RAW}")
                        .isClean())
                .isTrue();
    }

    @Test
    void aSharedEndingMakesNoFileLookLikeAnother() throws IOException {
        assertThat(lines(check("a.tpl", "{include 'no.tpl'}{include 'meun.tpl'}", "menu.tpl", "")))
                .satisfiesExactly(
                        line -> assertThat(line).doesNotContain("Did you mean"),
                        line -> assertThat(line).endsWith("Did you mean 'menu.tpl'?"));
    }

    @Test
    void listsEveryKindOfNeedWithItsCountAndFirstUse() throws IOException {
        Report report = check(
                "b.tpl",
                        "{l s='x' js}{$smarty.const.HOME}{\\App\\Tools::get(1)}{cart->total}{insert name='ad'}{include 'db:x'}",
                "a.tpl", "\n{l s='y'}{csrf}{setfilter tidy}{$a}{/setfilter}{if $a instanceof User}{fmt($a)}{/if}");
        assertThat(report.errors()).isEmpty();
        assertThat(needs(report))
                .containsExactly(
                        "tag l 2 a.tpl:2:2",
                        "tag csrf 1 a.tpl:2:11",
                        "modifier fmt 1 a.tpl:2:72",
                        "modifier tidy 1 a.tpl:2:27",
                        "static class App\\Tools 1 b.tpl:1:34",
                        "static class User 1 a.tpl:2:66",
                        "constant HOME 1 b.tpl:1:14",
                        "object cart 1 b.tpl:1:54",
                        "insert ad 1 b.tpl:1:67",
                        "resource db 1 b.tpl:1:93");
    }

    @Test
    void suggestsANameOnlyForARareSlip() throws IOException {
        Report report = check("a.tpl", "{$a|trunacte}{inclde 'a'}{$a|classname}" + "{$a|translate}".repeat(4));
        assertThat(report.needs()).extracting(Need::nearest).containsExactly("include", null, null, "truncate");
    }

    @Test
    void goesOnAfterBrokenTagsWithoutInventingErrors() throws IOException {
        Report report = check(
                "a.tpl",
                "{if $a ==}\n{$b +}\n{foreach $rows as $row ? ?:}{break}{/foreach}{else}{$c|shout}{/if}\n<style>a{color:red}</style>");
        assertThat(report.errors()).extracting(error -> error.place().line()).containsExactly(1, 2, 3, 4);
        assertThat(report.errors().get(3).message()).contains("CSS");
        assertThat(needs(report)).containsExactly("modifier shout 1 a.tpl:3:56");
    }

    @Test
    void reportsEachFaultOfNestingOnce() throws IOException {
        Report report = check(
                "a.tpl", "{if $a}\n{$b}",
                "b.tpl", "{section loop=}{/section}{$a +}",
                "c.tpl", "{$a = 'x}{$b}",
                "d.tpl", "{php}echo 1;{/php}",
                "e.tpl", "{function name=row}{/foreach}",
                "f.tpl", "{row}{call row}",
                "g.tpl", "{for $i=1 to 2}{break}",
                "h.tpl", "{IF $a ==}{/if}");
        assertThat(report.errors())
                .extracting(error -> name(error.place().file()))
                .containsExactly("a.tpl", "b.tpl", "b.tpl", "c.tpl", "d.tpl", "e.tpl", "g.tpl", "h.tpl");
        assertThat(report.errors().get(4).message()).contains("Java plugin");
        assertThat(report.needs()).isEmpty();
    }

    @Test
    void reportsABlockThatOverridesNothing() throws IOException {
        Report report = check(
                "base.tpl", "{block 'title'}{/block}",
                "middle.tpl", "{extends 'base.tpl'}\n{block 'side'}{/block}",
                "page.tpl", "{extends 'middle.tpl'}\n{block 'titel'}{/block}");
        assertThat(lines(report))
                .containsExactly(
                        "middle.tpl:2:2: block 'side' overrides nothing, so it is never printed",
                        "page.tpl:2:2: block 'titel' overrides nothing, so it is never printed. Did you mean 'title'?");
    }

    @Test
    void aBlockIsNotBlamedWhenItsTargetMayBeOutOfSight() throws IOException {
        Report report = check(
                "computed.tpl", "{extends $layout}{block 'a'}{/block}",
                "orphan.tpl", "{extends 'gone.tpl'}{block 'a'}{/block}",
                "open.tpl", "{include $part}",
                "part.tpl", "{block 'a'}{/block}",
                "page.tpl", "{extends 'open.tpl'}{block 'a'}{/block}{block 'nowhere'}{/block}");
        assertThat(lines(report))
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("orphan.tpl:1:10: template 'gone.tpl' not found"),
                        line -> assertThat(line).startsWith("page.tpl:1:41: block 'nowhere' overrides nothing"));
    }

    @Test
    void reportsACycleOfParentsButNotOfIncludes() throws IOException {
        Report report = check(
                "a.tpl",
                "{extends 'b.tpl'}",
                "b.tpl",
                "{extends 'a.tpl'}",
                "tree.tpl",
                "{if $a}{include 'tree.tpl'}{/if}");
        assertThat(lines(report))
                .containsExactly(
                        "a.tpl:1:10: this template is its own ancestor, through 'b.tpl'",
                        "b.tpl:1:10: this template is its own ancestor, through 'a.tpl'");
    }

    @Test
    void reportsACallOfAFunctionThatNoTemplateDefines() throws IOException {
        assertThat(lines(check("a.tpl", "{function menu}{/function}{call name=meun}{call name=$any}")))
                .containsExactly("a.tpl:1:38: unknown template function 'meun'. Did you mean 'menu'?");
    }

    @Test
    void aLibrarysTagIsCheckedUnlessAFunctionHasItsName() throws IOException {
        builder.defaults(registry -> registry.plugins(Prices.class));
        assertThat(lines(check("a.tpl", "{link pth='/'}")))
                .containsExactly("a.tpl:1:2: {link} has no attribute 'pth'. Did you mean 'path'?");
        assertThat(lines(check("b.tpl", "{function link}{/function}"))).isEmpty();
    }

    @Test
    void configFilesAreLookedForOnlyIfTheirDirectoryIsGiven() throws IOException {
        assertThat(lines(check("a.tpl", "{config_load 'site.conf'}"))).isEmpty();
        builder.option("config_dir", root.toString());
        assertThat(lines(check()))
                .singleElement()
                .asString()
                .startsWith("a.tpl:1:14: config file 'site.conf' not found");
    }

    @Test
    void aFileThatCannotBeReadIsOneFinding() throws IOException {
        Files.write(root.resolve("latin.tpl"), new byte[] {'a', (byte) 0xE9});
        builder.preFilter("strict", (source, name) -> name.equals("odd.tpl") ? source.substring(9) : source);
        Report report = check("odd.tpl", "a", "sound.tpl", "b");
        assertThat(report.templates()).isEqualTo(3);
        assertThat(report.errors())
                .extracting(error -> name(error.place().file()))
                .containsExactly("latin.tpl", "odd.tpl");
    }

    @Test
    void reportsAllThatAPolicyRefuses() throws IOException {
        builder.option("security", Map.of("disabled_modifiers", "upper", "disabled_tags", "eval"));
        assertThat(check("a.tpl", "{$a|upper}\n{eval $a}\n{$b|upper}").errors())
                .extracting(error -> error.place().line())
                .containsExactly(1, 2, 3);
    }

    @Test
    void checksThemesAndCountsSharedFilesOnce() throws IOException {
        write(
                "site/layout.tpl",
                "{block 'head'}{hook}{/block}",
                "site/a.tpl",
                "{include 'gone.tpl'}",
                "night/layout.tpl",
                "{extends 'layout.tpl'}{block 'haed'}{mine}{/block}");
        AtomicInteger finished = new AtomicInteger();
        Report report = new TemplateCheck(
                        builder.templateDir(root.resolve("site").toString()).build(), ".tpl")
                .themes(List.of(Theme.of("night", root.resolve("night").toString())))
                .supplied(List.of("mine"))
                .progress((done, total) -> finished.incrementAndGet())
                .run();
        assertThat(lines(report))
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("night/layout.tpl:1:24: block 'haed' overrides nothing"),
                        line -> assertThat(line).startsWith("site/a.tpl:1:10: template 'gone.tpl' not found"));
        assertThat(needs(report)).containsExactly("tag hook 1 site/layout.tpl:1:16");
        assertThat(report.templates()).isEqualTo(3);
        assertThat(finished).hasValue(5);
    }

    @Test
    void aSiteInAnotherCharacterSetIsWarnedOfWhatSeesBytes() throws IOException {
        String page = """
                {$a|strlen}{$a|escape:'url'}{$a|regex_replace:'/./':''}{if $a matches '/u/i'}{/if}
                {'a'|strlen}{$a|escape}{$a|to_charset:'cp1251'|escape:'url'}{$a|regex_replace:'/./ui':''}
                """;
        assertThat(check("a.tpl", page).warnings()).isEmpty();
        builder.option("template_encoding", "windows-1251");
        String sees = " sees the bytes of UTF-8, where PHP saw those of windows-1251; ";
        assertThat(check().warnings())
                .extracting(Problem::message)
                .containsExactly(
                        "strlen" + sees + "use mb_strlen",
                        "escape:'url'" + sees + "for the same result, put |to_charset:'windows-1251' before it",
                        "a pattern without the flag u" + sees + "add the flag",
                        "a pattern without the flag u" + sees + "add the flag");
    }

    private Report check(String... files) throws IOException {
        write(files);
        return new TemplateCheck(builder.templateDir(root.toString()).build(), ".tpl").run();
    }

    private void write(String... files) throws IOException {
        for (int i = 0; i < files.length; i += 2) {
            Files.createDirectories(root.resolve(files[i]).getParent());
            Files.writeString(root.resolve(files[i]), files[i + 1]);
        }
    }

    private String name(String file) {
        return root.relativize(Path.of(file)).toString().replace('\\', '/');
    }

    private List<String> lines(Report report) {
        return report.errors().stream().map(error -> error.format(this::name)).toList();
    }

    private List<String> needs(Report report) {
        return report.needs().stream()
                .map(need -> need.kind().noun() + " " + need.name() + " "
                        + need.uses().size() + " " + need.first().format(this::name))
                .toList();
    }
}
