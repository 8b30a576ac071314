package io.github.smarty4j.internal.compiler.syntax;

import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads the keys that follow {@code $smarty}, as far as they decide what it means. */
final class SmartyVariable {
    private static final List<String> FOREACH_PROPERTIES =
            List.of("index", "iteration", "first", "last", "show", "total");
    private static final List<String> SECTION_PROPERTIES = List.of(
            "index", "iteration", "first", "last", "show", "total", "index_prev", "index_next", "rownum", "loop");

    private final Parser parser;
    private final SourceCursor in;
    private final Position at;

    SmartyVariable(Parser parser, SourceCursor in, Position at) {
        this.parser = parser;
        this.in = in;
        this.at = at;
    }

    Expr read() {
        Expr key = key("$smarty", "a name");
        String written = Expr.text(key);
        if (written == null) {
            return in.fail("the name after $smarty cannot be computed", key.at());
        }
        String name = written.toLowerCase(Locale.ROOT);
        return switch (name) {
            case "foreach", "section" ->
                loop(
                        name.equals("section"),
                        key("$smarty." + name, "a loop's name"),
                        key("the loop's name", "a property such as 'index'"));
            case "config" -> new Expr.ConfigValue(key("$smarty.config", "a name"), in.span(at));
            case "const" -> new Expr.Constant(key("$smarty.const", "a name"), false, in.span(at));
            case "block" -> block(key("$smarty.block", "'parent' or 'child'"));
            case "template_object" ->
                in.fail(
                        "$smarty.template_object is a PHP object and is not available: use $smarty.template for the name",
                        key.at());
            default -> special(name, key.at());
        };
    }

    private Expr key(String after, String what) {
        Expr key = parser.variables.key();
        return key != null ? key : in.expected(what + " after " + after);
    }

    Expr loop(boolean section, Expr name, Expr property) {
        String written = Expr.text(property);
        if (written == null) {
            return new Expr.NamedLoop(section, name, property, in.span(at));
        }
        String lower = written.toLowerCase(Locale.ROOT);
        List<String> known = section ? SECTION_PROPERTIES : FOREACH_PROPERTIES;
        if (!known.contains(lower)) {
            in.report(
                    "a " + (section ? "section" : "foreach") + " has no property '" + written + "'"
                            + Spelling.hint(written, known),
                    property.at());
        }
        return new Expr.NamedLoop(section, name, new Expr.Literal(lower, property.at()), in.span(at));
    }

    private Expr block(Expr key) {
        String side = Expr.text(key);
        if (!"parent".equals(side) && !"child".equals(side)) {
            return in.fail("expected 'parent' or 'child' after $smarty.block", key.at());
        }
        if (!parser.tags.inBlock()) {
            return in.fail("$smarty.block." + side + " can be used only inside " + in.tag("block"), at);
        }
        return new Expr.BlockContent("parent".equals(side), in.span(at));
    }

    private Expr special(String name, Position nameAt) {
        List<String> known = new ArrayList<>(List.of("foreach", "section", "config", "const", "block"));
        for (Expr.Special special : Expr.Special.values()) {
            String spelling = special.name().toLowerCase(Locale.ROOT);
            if (spelling.equals(name)) {
                return new Expr.Reserved(special, in.span(at));
            }
            known.add(spelling);
        }
        return in.fail("unknown variable $smarty." + name + Spelling.hint(name, known), nameAt);
    }
}
