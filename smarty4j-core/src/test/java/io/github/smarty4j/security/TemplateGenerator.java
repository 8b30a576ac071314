package io.github.smarty4j.security;

import io.github.smarty4j.internal.bind.plugin.Plugin;
import io.github.smarty4j.internal.builtin.BuiltIns;
import java.util.List;
import java.util.Random;

/** Writes random templates from a grammar, in which S, E, V, K and M stand for a statement, an expression and so on. */
final class TemplateGenerator {
    private static final List<String> LEAF_STATEMENTS =
            List.of("text <é>", "{E}", "{V}", "{E nofilter}", "{V = E}", "{V[] = E}", "{V.k[E] = E}", "{V++}");
    private static final List<String> STATEMENTS = List.of(
            "SS",
            "SSS",
            "{if E}S{elseif E}S{else}S{/if}",
            "{foreach E as $k => $v}S{$v@last}{foreachelse}S{/foreach}",
            "{foreach E as $v}S{if E}{break}{elseif E}{continue}{/if}S{/foreach}",
            "{for $i = E to 3}{while E}S{if E}{break 2}{/if}{continue 2}{/while}{forelse}S{/for}",
            "{for $i = 0; $i < 2; $i++}S{/for}",
            "{section name=s loop=E max=3}{$list[s]}S{sectionelse}S{/section}",
            "{switch E}{case E, 1}S{default}S{/switch}",
            "{capture assign=a}S{/capture}",
            "{capture name=c}S{/capture}{$smarty.capture.c}",
            "{function name=fN p=1}S{/function}{fN p=E}",
            "{block name=bN}S{/block}",
            "{strip}S{/strip}",
            "{nocache}S{/nocache}",
            "{setfilter upper}S{/setfilter}",
            "{textformat}S{/textformat}",
            "{include 'string:{$p}{$a = 1 scope=parent}' p=E}",
            "{assign var=a value=E scope=root}",
            "{append var=b value=E}",
            "{eval var=E}",
            "{cycle values=E}",
            "{counter start=E}",
            "{html_options options=E selected=E}",
            "{typed n=E d=E}S{/typed}");
    private static final List<String> LEAF_EXPRESSIONS = List.of(
            "V",
            "V",
            "V",
            "0",
            "1",
            "-7",
            "9223372036854775807",
            "1.5",
            "'a'",
            "'12'",
            "''",
            "true",
            "null",
            "[]",
            "$v@index",
            "$smarty.foreach.f.first");
    private static final List<String> EXPRESSIONS = List.of(
            "(E K E)",
            "(E K E)",
            "(E K 2)",
            "(!E)",
            "(0 - E)",
            "(E ? E : E)",
            "(V ?? E)",
            "(E ?: E)",
            "(E is odd)",
            "(E is in E)",
            "[E, E]",
            "[E => E]",
            "((int)E)",
            "((string)E)",
            "((array)E)",
            "isset(V[E])",
            "empty(E)",
            "V[E]",
            "V.name",
            "V->price",
            "V?->name",
            "V->label(E)",
            "\"a{V}b\"",
            "\"{if V}{V}{/if}\"",
            "${V}",
            "(V|M)",
            "(V|M:E)",
            "M(E)",
            "M(E, E)",
            "M(E, E, E)");
    private static final List<String> OPERATORS =
            List.of("+", "-", "*", "/", "%", "&", "==", "===", "!=", "<", ">=", "&&", "||", "xor");
    private static final List<String> VARIABLES =
            List.of("$a", "$b", "$v", "$i", "$list", "$map", "$item", "$text", "$money");

    private final Random random;
    private final List<String> modifiers =
            BuiltIns.TABLE.names(Plugin.Kind.MODIFIER).stream().sorted().toList();
    private int names;

    TemplateGenerator(long seed) {
        random = new Random(seed);
    }

    String template(int depth) {
        return expand("S", depth);
    }

    private String expand(String form, int depth) {
        String number = Integer.toString(names++);
        StringBuilder text = new StringBuilder();
        for (char symbol : form.toCharArray()) {
            text.append(
                    switch (symbol) {
                        case 'S' ->
                            expand(
                                    pick(depth <= 0 || random.nextInt(5) == 0 ? LEAF_STATEMENTS : STATEMENTS),
                                    depth - 1);
                        case 'E' ->
                            expand(
                                    pick(depth <= -2 || random.nextInt(3) > 0 ? LEAF_EXPRESSIONS : EXPRESSIONS),
                                    depth - 1);
                        case 'V' -> pick(VARIABLES);
                        case 'K' -> pick(OPERATORS);
                        case 'M' -> pick(modifiers);
                        case 'N' -> number;
                        default -> String.valueOf(symbol);
                    });
        }
        return text.toString();
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
