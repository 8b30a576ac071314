package io.github.smarty4j.conformance;

import java.util.Random;

/** Writes templates that are valid in form and arbitrary in meaning. The same seed gives the same ones. */
final class RandomTemplates {
    private static final String[] VARIABLES = {"$int", "$float", "$text", "$list", "$map", "$point", "$none", "$v"};
    private static final String[] ATOMS = {
        "0",
        "7",
        "9223372036854775807",
        "1.5",
        "'a'",
        "''",
        "'12'",
        "true",
        "null",
        "word",
        "[]",
        "PHP_INT_SIZE",
        "$list[s]",
        "$map.k",
        "$point->x",
        "$point->x()",
        "$none?->a->b()",
        "$text->length()",
        "$int++",
        "--$v",
        "$v@last",
        "$v@key",
        "$smarty.foreach.n.index",
        "$smarty.section.s.last",
        "$smarty.capture.default",
        "#c#"
    };

    /** In each form, {@code E} stands for an expression, {@code V} for a variable and {@code B} for a body. */
    private static final String[] EXPRESSIONS = {
        "(E + E)",
        "(E - E)",
        "(E * E)",
        "(E / E)",
        "(E % E)",
        "(E ** E)",
        "(E & E)",
        "(E ^ E)",
        "(E == E)",
        "(E !== E)",
        "(E < E)",
        "(E >= E)",
        "(E && E)",
        "(E || E)",
        "(E xor E)",
        "(E ?? E)",
        "(E ?: E)",
        "(E ? E : E)",
        "(E is odd)",
        "(E is div by E)",
        "(E is in E)",
        "(E matches '/a/')",
        "(- E)",
        "(!E)",
        "((int) E)",
        "((float) E)",
        "((string) E)",
        "((bool) E)",
        "((array) E)",
        "[E, 'k' => E]",
        "V[(E)]",
        "${(E)}",
        "(V = E)",
        "isset(V[(E)], V)",
        "empty(E)",
        "(E|default:E)",
        "(E|cat:E)",
        "(E|escape)",
        "(E|raw)",
        "(E|truncate:E)",
        "(E|json_encode)",
        "max(E, E)",
        "strlen(E)",
        "round(E)",
        "\"a{(E)}b{if E}c{/if}V\"",
        "{counter start=E}"
    };

    private static final String[] TAGS = {
        "text",
        "{(E)}",
        "{(E) nofilter}",
        "{V = E}",
        "{V[] = E}",
        "{V.k[(E)] = E scope=parent}",
        "{V = V|cat:E}",
        "{include 'string:{$p}{$v=1}' p=E assign=v}",
        "{include 'string:{$text}' noinherit}",
        "{eval '{$int}'}",
        "{f p=E}",
        "{call f assign=v}",
        "{cycle values=E}"
    };

    private static final String[] PAIRS = {
        "{if E}B{elseif E}B{else}B{/if}",
        "{switch E}{case E, E}B{default}B{/switch}",
        "{nocache}B{/nocache}",
        "{setfilter upper}B{/setfilter}"
    };

    /** {@code L} is a body that a jump can leave. */
    private static final String[] LOOPS = {
        "{foreach E as $k => $v name=n}L{foreachelse}B{/foreach}", "{foreach $list as $v}L{/foreach}",
        "{section name=s loop=E step=E max=2}L{sectionelse}B{/section}", "{for $v = E to 2 max=2}L{forelse}B{/for}",
        "{for $turn = 0; $turn < 2; $turn++}L{/for}", "{while $fuel-- > 0}L{/while}"
    };

    /** {@code D} is a body that no jump can leave. */
    private static final String[] DETACHED = {
        "{capture}D{/capture}",
        "{capture append=list}D{/capture}",
        "{block b}D{/block}",
        "{textformat}D{/textformat|trim}",
        "{component 'string:{$slot}{$slots.a}'}D{slot a}D{/slot}{/component}"
    };

    private final Random random;
    private final StringBuilder out = new StringBuilder();

    private RandomTemplates(long seed) {
        this.random = new Random(seed);
    }

    /** Writes a template whose bodies hold up to {@code width} tags each. */
    static String generate(long seed, int depth, int width) {
        RandomTemplates templates = new RandomTemplates(seed);
        templates.expand("{function f p=1}{$p}{/function}B", depth, width, 0);
        return templates.out.toString();
    }

    private String any(String[] forms) {
        return forms[random.nextInt(forms.length)];
    }

    private void expand(String form, int depth, int width, int loops) {
        for (char c : form.toCharArray()) {
            switch (c) {
                case 'E' -> expression(Math.min(depth, 2));
                case 'V' -> out.append(any(VARIABLES));
                case 'B' -> body(depth, width, loops);
                case 'L' -> body(depth, width, loops + 1);
                case 'D' -> body(depth, width, 0);
                default -> out.append(c);
            }
        }
    }

    private void expression(int depth) {
        if (depth < 0 || random.nextBoolean()) {
            out.append(any(random.nextBoolean() ? ATOMS : VARIABLES));
        } else {
            expand(any(EXPRESSIONS), depth - 1, 0, 0);
        }
    }

    private void body(int depth, int width, int loops) {
        for (int left = 1 + random.nextInt(width); left > 0; left--) {
            int kind = random.nextInt(depth > 0 ? 8 : 5);
            if (kind == 0 && loops > 0) {
                String jump = "{" + (random.nextBoolean() ? "break " : "continue ") + (1 + random.nextInt(loops)) + "}";
                expand(random.nextBoolean() ? jump : "{if E}" + jump + "{/if}", 0, width, loops);
            } else if (kind < 5) {
                expand(any(TAGS), 2, width, loops);
            } else {
                expand(any(kind == 5 ? PAIRS : kind == 6 ? LOOPS : DETACHED), depth - 1, width, loops);
            }
        }
    }
}
