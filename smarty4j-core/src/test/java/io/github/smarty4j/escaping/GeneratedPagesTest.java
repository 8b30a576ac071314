package io.github.smarty4j.escaping;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.smarty4j.Smarty;
import io.github.smarty4j.SmartyException;
import io.github.smarty4j.Template;
import io.github.smarty4j.TemplateSyntaxException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Renders generated templates with hostile values, and has jsoup, a parser that shares nothing with ours, read them. */
class GeneratedPagesTest {
    private static final long SEED = Long.getLong("seed", 17);
    private static final int TEMPLATES = Integer.getInteger("templates", 150);
    private static final int RENDERS = 25;

    /** An {@code @} is a print. So is a {@code %}, whose element must give the value back as its text or its title. */
    private static final List<String> PIECES = """
            <p>@</p>
            <p class=exact>%</p>
            <textarea class=exact>.%</textarea>
            <b class=exact title="%"></b>
            <b class=exact title='%'></b>
            <b class=exact title=% id=x></b>
            <b class=exact TITLE = %></b>
            <script class=exact type="application/json">%</script>
            <script class=exact type="application/json">"%"</script>
            <title>@ </@ </ti@></title>
            <!--@--><!-- @> @-><i> --><!-- <i title="@"> --!>
            <!-->@<!--->@<?x @?><!x @>
            <b title=@@ id=x>@</b>
            <b title=x@ id=@px lang=@></b>
            <b title="a>b" id='"@'/title=@></b>
            <a href="@">@</a>
            <a href=@@>x</a>
            <a href='@@@'>x</a>
            <a href="@:@">x</a>
            <a href="@://@/@">x</a>
            <a href="&#32;j@">x</a>
            <a href="/@?@=@#@">x</a>
            <img src="@" srcset="@ 1x, @ 2x">
            <form action=@><button formaction="@@"></button></form>
            <script>a = '@@' + "<@>" + `@${ @ }` + /@/.x / @; // @</script>
            <script><!-- a = '<script>@</script>'; b = @; --></script>
            <script>a = '</scr@ >'; /* @ */ b = '<!-@'; c = '<script>';</script>
            <script type="text/template"><a href="@">@</a></script>
            <b onclick="f('@', @, &quot;@&quot;)" onblur=f(@)></b>
            <style>a { color: @; content: "<@>"; background: url(@) } /* @ */</style>
            <b style="color: @; font: '@'"></b>
            <svg><title>@</title><style>a { b: @ }</style><a href="@"/><![CDATA[ @ ]]></svg>
            <iframe srcdoc="<b title='@'>@</b>">@</iframe>
            <xmp>@</xmp><noscript>@</noscript>
            {if $yes}<b title="@"{else}<i id='@'{/if} lang=@>@</i></b>
            {if $yes}<script>a = 1{/if}{if $yes}+ @;</script>{/if}
            """.lines().toList();

    /** Ways to print one value, for which an {@code @} stands. */
    private static final List<String> WAYS = List.of(
            "{@}",
            "{@}",
            "{@}",
            "{if $yes}{@}{else}{@}{/if}",
            "{include 'value.tpl' v=@}",
            "{include $file v=@}",
            "{show v=@}",
            "{same}{@}{/same}",
            "{say text=@}",
            "{$yes ? @ : 1}",
            "{@ nocache}");

    private static final List<String> INEXACT_WAYS = List.of(
            "{@|escape}",
            "{@|escape:'javascript'}",
            "{@|escape:'url'}",
            "{@|json_encode}",
            "{foreach [@, @] as $each}{$each}{/foreach}",
            "{$kept = @|escape:'javascript'}{$kept}",
            "{capture assign=kept}{@}{/capture}{$kept}");

    /** Pieces that no author would put together. */
    private static final List<String> SOUP = List.of("""
            <a |<b|<img |>|>|/>|/| | |=|"|"|'|href=|title=|onclick=|style=|src=|<script>|</script>|</script|<style>|</style>\
            |<title>|.. </title>|<textarea>|.. </textarea>|<!--|-->|--|<!|<svg>|</svg>|<svg><![CDATA[|]]>|&|&quot;|\\|`|//|/*|:|?|x\
            |{$a}|{$a}|{$a}|{$a}|{$b}|{$b}|{$b}|{if $yes}{$a}{/if}""".split("\\|"));

    private static final Pattern SCHEME = Pattern.compile("^([a-z][a-z0-9+.-]*):.*", Pattern.DOTALL);

    private final Random random = new Random(SEED);

    @TempDir
    Path root;

    private <T> T any(List<T> all) {
        return all.get(random.nextInt(all.size()));
    }

    private String template() {
        StringBuilder text = new StringBuilder("{function show}{$v}{/function}<body>");
        for (int pieces = 1 + random.nextInt(3); pieces > 0; pieces--) {
            text.append(Pattern.compile("[@%]").matcher(any(PIECES)).replaceAll(mark -> {
                boolean exact = mark.group().equals("%");
                String way = any(exact || random.nextInt(3) > 0 ? WAYS : INEXACT_WAYS);
                return Matcher.quoteReplacement(way.replace("@", exact || random.nextBoolean() ? "$a" : "$b"));
            }));
        }
        return text.append("<hr id=end>").toString();
    }

    @Test
    void noValueChangesThePageAroundIt() throws IOException {
        Smarty smarty = new Pages(root).write("value.tpl", "{$v}").builder().build();
        List<String> refused = new ArrayList<>();
        for (int i = 0; i < TEMPLATES; i++) {
            String template = template();
            String baseline;
            try {
                baseline = smarty.fetch("string:" + template, variables("x", "x"));
            } catch (SmartyException e) {
                refused.add(e.getMessage());
                continue;
            }
            for (int j = 0; j < RENDERS; j++) {
                String a = any(random.nextInt(5) == 0 ? Hostile.HARMLESS : Hostile.VALUES);
                String html = smarty.fetch("string:" + template, variables(a, any(Hostile.VALUES)));
                Element page = Jsoup.parse(html);
                assertThat(shape(page)).as("%s%ngave %s", template, html).isEqualTo(shape(Jsoup.parse(baseline)));
                for (Element exact : a.equals("\0") ? List.<Element>of() : page.select(".exact")) {
                    assertThat(value(exact)).as("%s%ngave %s", template, html).isEqualTo(a);
                }
            }
        }
        assertThat(refused).hasSizeLessThan(TEMPLATES / 10);
    }

    @Test
    void holesInACachedPagePrintWhatAnUncachedPageDoes() {
        Smarty smarty = new Pages(root).write("value.tpl", "{$v}").builder().build();
        int compared = 0;
        for (int i = 0; i < TEMPLATES / 2; i++) {
            String template = "string:" + template();
            String b = any(Hostile.VALUES);
            for (int j = 0; j < 3; j++) {
                String a = any(Hostile.VALUES);
                String expected;
                try {
                    expected = smarty.fetch(template, variables(a, b));
                } catch (SmartyException refused) {
                    break;
                }
                Template cached = smarty.createTemplate(template)
                        .option("caching", true)
                        .cacheId(Integer.toString(i))
                        .assign(variables(a, b));
                assertThat(cached.assignNocache("a", a).fetch()).as(template).isEqualTo(expected);
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(TEMPLATES);
    }

    @Test
    void noValueChangesBrokenMarkupEither() {
        Smarty smarty = new Pages(root).builder().build();
        // An empty value lets the template's own text on both sides meet.
        List<String> values = Hostile.VALUES.stream()
                .filter(value -> value.strip().length() > 1)
                .toList();
        int compiled = 0;
        for (int i = 0; i < 2 * TEMPLATES; i++) {
            // Unlike a browser, jsoup reads tags in a title that is never closed, and misses an end tag
            // that directly follows the start of another.
            String template = Stream.generate(() -> any(SOUP))
                    .limit(12)
                    .collect(Collectors.joining("", "string:<body>", " </title></textarea>"));
            List<String> baseline;
            try {
                baseline = shape(Jsoup.parse(smarty.fetch(template, variables("~", "~"))));
            } catch (TemplateSyntaxException refused) {
                continue;
            }
            compiled++;
            for (int j = 0; j < RENDERS; j++) {
                String html = smarty.fetch(template, variables(any(values), any(values)));
                assertThat(shape(Jsoup.parse(html)))
                        .as("%s%ngave %s", template, html)
                        .isEqualTo(baseline);
            }
        }
        assertThat(compiled).isGreaterThan(TEMPLATES);
    }

    private static Map<String, Object> variables(String a, String b) {
        return Map.of("a", a, "b", b, "yes", true, "file", "value.tpl");
    }

    private static String value(Element exact) throws IOException {
        if (exact.nameIs("script")) {
            return new ObjectMapper().readTree(exact.data()).textValue();
        }
        String text = exact.nameIs("textarea") ? exact.wholeText().substring(1) : exact.wholeText();
        return exact.hasAttr("title") ? exact.attr("title") : text;
    }

    /** The elements with their attributes' names, and any scheme that is not allowed. */
    private static List<String> shape(Element page) {
        List<String> shape = new ArrayList<>();
        for (Element element : page.getAllElements()) {
            shape.add("<" + element.normalName());
            for (Attribute attribute : element.attributes()) {
                shape.add(attribute.getKey());
                Matcher url = SCHEME.matcher(
                        attribute.getValue().trim().replaceAll("[\t\n\r]", "").toLowerCase(Locale.ROOT));
                if (attribute.getKey().matches("href|src|.*action")
                        && url.matches()
                        && !url.group(1).equals("about")) {
                    shape.add(url.group(1));
                } else if (attribute.getKey().equals("srcdoc")) {
                    shape.addAll(shape(Jsoup.parse(attribute.getValue())));
                }
            }
        }
        return shape;
    }
}
