package io.github.smarty4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FiltersTest {

    private static String shipped(String filter, String page, Map<String, ?> variables) {
        return Smarty.builder()
                .autoloadFilters(filter)
                .build()
                .createTemplate("string:{$page nofilter}")
                .assign("page", page)
                .assign(variables)
                .fetch();
    }

    private static String shipped(String filter, String page) {
        return shipped(filter, page, Map.of());
    }

    @Test
    void runsEachKindAtItsStage() {
        Smarty smarty = Smarty.builder()
                .preFilter("brand", (source, name) -> source.replace("[[brand]]", "{$brand}"))
                .postFilter("quotes", (text, name) -> text.replace("'", "’"))
                .variableFilter("dash", (value, context) -> value == null ? "-" : value)
                .outputFilter("stamp", (page, context) -> page + "<!-- " + context.locale() + " -->")
                .build();
        assertThat(smarty.fetch("string:It's [[brand]] {$no} [{$no nofilter}]", Map.of("brand", "Al's")))
                .isEqualTo("It’s Al&#039;s - []<!-- en -->");
    }

    @Test
    void runsFiltersInTheOrderAddedAndShippedOnesLast() {
        Smarty smarty = Smarty.builder()
                .trimWhitespace(true)
                .outputFilter("z", (page, context) -> page + "  <z>")
                .outputFilter("a", (page, context) -> page + "  <a>")
                .build();
        assertThat(smarty.fetch("string:<p>{include 'string:<i>'}", Map.of())).isEqualTo("<p><i> <z> <a>");
    }

    @Test
    void appliesDefaultModifiersThenVariableFiltersThenEscaping() {
        Smarty smarty = Smarty.builder()
                .defaultModifiers("cat:'<d'")
                .variableFilter("v", (value, context) -> value + "<v")
                .build();
        assertThat(smarty.fetch("string:{$a|cat:'<m'}", Map.of("a", "a"))).isEqualTo("a&lt;m&lt;d&lt;v");
    }

    @Test
    void switchesEachKindForOneRender() {
        Smarty smarty = Smarty.builder()
                .preFilter("pre", (source, name) -> source.replace("1", "pre"))
                .postFilter("post", (text, name) -> text.replace("2", "post"))
                .variableFilter("variable", (value, context) -> "variable")
                .outputFilter("output", (page, context) -> page.replace("4", "output"))
                .build();
        String name = "string:1 2 {3} 4<!-- -->";
        assertThat(List.of("pre", "post", "variable", "output"))
                .map(filter -> smarty.createTemplate(name)
                        .filter(filter, false)
                        .filter("strip_comments", true)
                        .fetch())
                .containsExactly(
                        "1 post variable output", "pre 2 variable output", "pre post 3 output", "pre post variable 4");
        assertThat(smarty.fetch(name, Map.of())).isEqualTo("pre post variable output<!-- -->");
    }

    @Test
    void refusesAnUnknownFilter() {
        assertThatThrownBy(() -> Smarty.builder()
                        .option("autoload_filters", Map.of("output", "trim_whitespace"))
                        .build())
                .hasMessage("unknown filter 'trim_whitespace'. Did you mean 'trimwhitespace'?");
    }

    @Test
    void letsAnApplicationReplaceAShippedFilter() {
        assertThat(Smarty.builder()
                        .trimWhitespace(true)
                        .outputFilter("trimwhitespace", (page, context) -> page + "!")
                        .build()
                        .fetch("string: <a>", Map.of()))
                .isEqualTo(" <a>!");
    }

    @Test
    void trimsWhitespaceAsSmartyDoes() {
        Map<String, String> pages = Map.of(
                "  <a>  <b>\r\n x  y \n</b>  ", "<a> <b>\n x  y \n</b>",
                "a <!-- c --> b <!--[if IE]> <p>  <i> <![endif]-->  <x>", "a  b <!--[if IE]> <p>  <i> <![endif]--> <x>",
                "<pre>  <a>  <b> <!-- c --></pre>  <PRE> </pre >  x", "<pre>  <a>  <b> </pre> <PRE> </pre >  x",
                "<a   b=\"1\"    c='2'   d=3   e  id=\"x\"   />", "<a b=\"1\"    c='2' d=3   e  id=\"x\" />",
                "<!-- ko if: x -->  <p>  <!-- /ko -->  <b>", "<!-- ko if: x -->  <p>  <!-- /ko --> <b>",
                "<pre><!--[if IE]> <![endif]-->\uFFFF</pre>\uFFFF", "<pre><!--[if IE]> <![endif]-->\uFFFF</pre>\uFFFF");
        pages.forEach(
                (page, trimmed) -> assertThat(shipped("trimwhitespace", page)).isEqualTo(trimmed));
    }

    @Test
    void readsUnclosedMarkupOnce() {
        for (String piece :
                List.of("<!--[", "<!--[a]>", "<![", "<pre>", "<script", "a=\"", "<a ", "<title>", "a@", "&a")) {
            String page = piece.repeat(50_000) + ".";
            for (String filter : List.of("trimwhitespace", "strip_comments", "protect_email", "highlight")) {
                assertThat(shipped(filter, page, Map.of("highlight", "zz"))).hasSameSizeAs(page);
            }
        }
    }

    @Test
    void stripsOnlyRealComments() {
        String kept =
                "<script>'<!-- a -->'</script><i title='><!-- b -->'><textarea><!-- c --></textarea><!--[if IE]>x<![endif]-->";
        assertThat(shipped("strip_comments", "1 < 2<!-- <b> -->" + kept + "<!-->!"))
                .isEqualTo("1 < 2" + kept + "!");
    }

    @Test
    void spellsAddressesInCharacterReferences() {
        String address = "&#97;&#64;&#98;&#46;&#99;";
        String kept = " @home <img src='x@2x.png'><script>'a@b.c'</script>";
        assertThat(shipped("protect_email", "<a href=\"mailto:a@b.c\">a@b.c.</a>" + kept))
                .isEqualTo("<a href=\"mailto:" + address + "\">" + address + ".</a>" + kept);
    }

    @Test
    void highlightsTermsInTextOnly() {
        String kept = "<title>tea</title><a title='tea'><script>tea</script>&amp;";
        assertThat(shipped(
                        "highlight",
                        kept + "Teapot, TEA, AT&amp;T &lt;b&gt;",
                        Map.of("highlight", " tea teapot amp at&t <b>")))
                .isEqualTo(
                        kept + "<mark>Teapot</mark>, <mark>TEA</mark>, <mark>AT&amp;T</mark> <mark>&lt;b&gt;</mark>");
        assertThat(shipped("highlight", "green tea, tea", Map.of("highlight", List.of("green tea"))))
                .isEqualTo("<mark>green tea</mark>, tea");
        assertThat(shipped("highlight", "tea")).isEqualTo("tea");
    }
}
