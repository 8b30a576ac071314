package io.github.smarty4j.cache;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.SmartyException;
import io.github.smarty4j.Template;
import io.github.smarty4j.plugin.Body;
import io.github.smarty4j.plugin.HtmlWriter;
import io.github.smarty4j.plugin.SmartyBlock;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Whatever a page does with its nocache variables, it prints from the cache what it would print without it, as long as
 * only those variables change.
 */
class CachedEqualsUncachedTest {
    private static final int PAGES = Integer.getInteger("smarty4j.generated.pages", 150);
    private static final int FIRST_SEED = Integer.getInteger("smarty4j.generated.seed", 0);

    private static final String[] VALUES = {
        "$a",
        "$a",
        "'s'",
        "2",
        "$x",
        "$x",
        "$y",
        "$y",
        "$p",
        "$i",
        "$n",
        "$m",
        "$smarty.get.q",
        "$i@index",
        "$i@last",
        "$i@total",
        "$x@iteration",
        "$smarty.capture.c",
        "$smarty.foreach.f.iteration",
        "$smarty.section.s.index",
        "($r|default:[]|join:'')",
        "#k#",
        "$item.name",
        "($x|cat:$y)",
        "($m ? $x : $a)",
        "\"$a{$y}\"",
        "($x ?? $n)",
        "isset($y)",
        "${'x'|cat:''}"
    };

    /** {@code E} is a value, {@code V} a variable, {@code S} a scope, {@code T} a new template and {@code B} a body. */
    private static final String[] TAGS = {
        "t",
        "{E}",
        "{E}",
        "{E}",
        "{V}",
        "{V = E}",
        "{V = E}",
        "{V = E scope=S}",
        "{$r[] = E}",
        "{$count++}",
        "{$n nocache}",
        "{nocache}{$m}{/nocache}",
        "{V = $n nocache}",
        "{include T}",
        "{include T p=E}",
        "{include T assign=x}",
        "{include T scope=parent}",
        "{include T noinherit p=E}",
        "{eval '{$x}{$y}'}",
        "{config_load 'site.conf'}",
        "{$i = E}",
        "{card p=E title=E}{/card}",
        "<a href=\"/{E}\" {attrs ['title' => E]}>",
        "<script>s = '{include T}';</script>"
    };

    private static final String[] CALLS = {"{call f p=E}", "{call f}", "{call f assign=y}"};

    private static final String[] PAIRS = {
        "{if E}B{else}B{/if}",
        "{if $a}B{/if}",
        "{foreach [1, 2] as $i name=f}B{/foreach}",
        "{foreach $list as $i}B{/foreach}",
        "{foreach $items as $item}B{/foreach}",
        "{foreach [1, 2] as $i}B{if E}{break}{/if}B{/foreach}",
        "{section s loop=2}B{/section}",
        "{for $i = 0 to $m}B{/for}",
        "{capture c}B{/capture}",
        "{capture assign=y}B{/capture}",
        "{box}B{/box}",
        "{component 'slot.tpl'}B{/component}",
        "{foreach [3, 4] as $y => $x}B{/foreach}",
        "{card p=E as $x}B{/card}",
        "{card}{if E}{slot foot}B{/slot}{/if}B{/card}",
        "{twice}B{/twice}"
    };

    private static final String[] ONES = {
        "{block one}B{/block}",
        "{if E}{block one}B{block inner}B{/block}{/block}{/if}",
        "{block one}B{/block}{block inner}B{if E}{$smarty.block.child}{/if}{/block}",
        "{foreach $list as $i}{block one}B{/block}{/foreach}"
    };

    private static final String[] TWOS = {
        "{block two}B{$smarty.block.parent}{/block}",
        "{block two}{if E}{$smarty.block.parent}{/if}B{/block}",
        "{block two}{V = $smarty.block.parent}B{/block}",
        "{block two}{if E}{block inner prepend}B{/block}{/if}B{/block}"
    };

    private static final String CARD = "{params $p = 'd', ...$attrs}{slots default?($v), foot?}"
            + "<b {attrs $attrs}>{E}{yield default(E)}{V = E}{if E}{yield foot}f{/yield}{/if}{$p}</b>";

    record Item(String name) {}

    static final class Twice {
        @SmartyBlock
        static void twice(Body body, HtmlWriter out) {
            out.body(body).text("&").body(body);
        }
    }

    /** The files of one page. */
    private static final class Generator {
        final Map<String, String> files = new LinkedHashMap<>(Map.of("slot.tpl", "<{$slot}>", "site.conf", "k = v"));
        private final Random random;
        private boolean mayCall;
        private int parts;

        Generator(int seed) {
            random = new Random(seed * 0x9E3779B97F4A7C15L);
            String function = expand("{function f p=d}B{/function}", 1);
            files.put("components/card.tpl", expand(CARD, 0));
            mayCall = true;
            boolean child = random.nextInt(3) == 0;
            if (child) {
                files.put(
                        "layout.tpl",
                        expand("B" + any(ONES) + "{foreach [1, 2] as $i}{block two}B{/block}{/foreach}B", 1));
            }
            files.put(
                    "page.tpl",
                    child
                            ? "{extends 'layout.tpl'}" + function
                                    + expand("{V = E}{block one append}B{/block}{block inner}B{/block}" + any(TWOS), 1)
                            : function + expand("BB{$x}{$y}", 2));
        }

        private String any(String... choices) {
            return choices[random.nextInt(choices.length)];
        }

        private String expand(String form, int depth) {
            StringBuilder text = new StringBuilder();
            for (char c : form.toCharArray()) {
                text.append(
                        switch (c) {
                            case 'E' -> any(VALUES);
                            case 'V' -> any("$x", "$y");
                            case 'S' -> any("parent", "root", "global", "local");
                            case 'T' -> part(depth - 1);
                            case 'B' -> body(depth);
                            default -> String.valueOf(c);
                        });
            }
            return text.toString();
        }

        private String part(int depth) {
            String name = "part" + parts++ + ".tpl";
            files.put(name, depth < -1 ? "{$x}" : body(depth));
            return "'" + name + "'";
        }

        private String body(int depth) {
            StringBuilder text = new StringBuilder();
            for (int left = 1 + random.nextInt(3); left > 0; left--) {
                int kind = random.nextInt(10);
                text.append(
                        kind < 3 && depth > 0
                                ? expand(any(PAIRS), depth - 1)
                                : expand(any(kind == 9 && mayCall ? CALLS : TAGS), depth));
            }
            return text.toString();
        }
    }

    @Test
    void printsTheSameWhenOnlyTheHolesVariablesChange(@TempDir Path root) throws IOException {
        int cached = 0;
        List<String> differences = new ArrayList<>();
        try (CacheLog log = new CacheLog()) {
            for (int seed = FIRST_SEED; seed < FIRST_SEED + PAGES; seed++) {
                Map<String, String> files = new Generator(seed).files;
                CachedSite site = new CachedSite(root.resolve("site" + seed));
                for (Map.Entry<String, String> file : files.entrySet()) {
                    site.write(file.getKey(), file.getValue());
                }
                Smarty smarty = site.builder()
                        .option("compile_check", false)
                        .option("escape_mode", seed % 2 == 0 ? "html" : "contextual")
                        .plugins(Twice.class)
                        .block("box", (params, body, context) -> body.render().toUpperCase(Locale.ROOT))
                        .build();
                for (int visit = 0; visit < 3; visit++) {
                    String expected = outcome(visit(smarty, visit).option("caching", false));
                    if (expected == null) {
                        break;
                    }
                    String actual = String.valueOf(outcome(visit(smarty, visit)));
                    if (!actual.equals(expected)) {
                        differences.add("seed " + seed + ", visit " + visit + ": " + actual + " for " + expected
                                + " from " + files);
                        break;
                    }
                }
                cached += outcome(visit(smarty, 0)) != null && visit(smarty, 0).isCached() ? 1 : 0;
            }
            assertThat(differences).isEmpty();
            assertThat(cached)
                    .as("pages that were cached; the others: %s", log.lines)
                    .isGreaterThan(PAGES / 2);
        }
    }

    /** A few pages fail, such as one that escaping by context refuses for a script in a script. */
    private static @Nullable String outcome(Template page) {
        try {
            return page.fetch();
        } catch (SmartyException refused) {
            return null;
        }
    }

    private static Template visit(Smarty smarty, int visit) {
        return smarty.createTemplate("page.tpl")
                .assign(Map.of("a", "a", "count", 0, "items", List.of(new Item("u"), new Item("w"))))
                .assignNocache("n", "n" + visit)
                .assignNocache("m", visit % 2)
                .assignNocache("list", Collections.nCopies(visit, "l" + visit))
                .request(group -> Map.of("q", "q" + visit));
    }
}
