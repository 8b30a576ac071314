package io.github.smarty4j.internal.feature.escape;

import io.github.smarty4j.internal.compiler.pass.AutoEscaping;
import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.compiler.tree.Tree;
import io.github.smarty4j.internal.feature.escape.print.Escaper;
import io.github.smarty4j.internal.feature.escape.print.Layer;
import io.github.smarty4j.internal.feature.escape.print.Spot;
import io.github.smarty4j.internal.feature.escape.state.State;
import io.github.smarty4j.internal.source.Origin;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lists the prints of a template in {@code html} mode that are unsafe where they stand. */
public final class Audit {
    private static final String OR_SWITCH = ", or set escape_mode: contextual";

    private final Map<List<Object>, Finding> findings = new LinkedHashMap<>();
    private final Map<String, Set<State>> blocks = new HashMap<>();
    private final Set<Position> urlStarts = new HashSet<>();

    private final ContextualEscaping escaping;

    /** An unsafe print, which may stand in a template that the audited one includes or extends. */
    public record Finding(Origin origin, Position at, String message) {}

    private Audit(ContextualEscaping escaping) {
        this.escaping = escaping;
    }

    /** Takes a tree that has been through the stages before escaping. */
    public static List<Finding> of(ContextualEscaping escaping, Origin origin, Document document) {
        Audit audit = new Audit(escaping);
        Foresight foresight = new Foresight(escaping, audit);
        foresight.allowFor(document);
        foresight.body(origin, document, Part.WHOLE, Set.of(escaping.start(origin, true)));
        return List.copyOf(audit.findings.values());
    }

    /** A parent is followed first, and says where its children's blocks are shown. */
    Set<State> blockStart(@Nullable String name, Set<State> own, boolean overrides) {
        if (name != null && !overrides) {
            blocks.put(name, own);
        }
        return name == null ? own : blocks.getOrDefault(name, own);
    }

    /** Of the prints that make the start of a URL, only those of the first part are reported. */
    void beginsUrl(Tree first) {
        urlStarts.add(first.at());
        first.children().forEach(this::beginsUrl);
    }

    void printed(PlacePass pass, Node node, @Nullable Escaper escaper) {
        if (!(node instanceof Node.Print print) || escaping.covers(pass.origin) || isFixed(print.value())) {
            return;
        }
        String message = escaper == null ? PrintPlacer.ambiguity(pass.here, pass.document.source()) : null;
        String fix = escaper == null ? null : fix(escaper, print);
        if (escaper != null && fix != null) {
            String place = escaper.spot() == Spot.ELEMENT_NAME ? "a name in a tag" : escaper.description();
            message = "this value is not safe in " + place + ". " + fix + OR_SWITCH;
        }
        if (message != null) {
            findings.putIfAbsent(List.of(pass.origin, node.at()), new Finding(pass.origin, node.at(), message));
        }
    }

    private @Nullable String fix(Escaper escaper, Node.Print print) {
        ExplicitEscapes.Way way = ExplicitEscapes.way(print.value());
        String type = AutoEscaping.beforeHarmless(print.value()) instanceof Expr.Modify last
                ? AutoEscaping.escapeType(last)
                : null;
        boolean unescaped = "javascript".equals(type) || "quotes".equals(type);
        Spot spot = escaper.spot();
        if (way == ExplicitEscapes.Way.PERCENT && spot != Spot.TAG && spot != Spot.ELEMENT_NAME && !isCode(spot)) {
            return escaper.layers().contains(Layer.WHOLE_VALUE) ? "Put quotes around the attribute's value" : null;
        } else if (escaper.layers().contains(Layer.UNQUOTED)) {
            return "Put quotes around the attribute's value";
        }
        boolean isBare =
                !escaping.escapesHtml() && way != ExplicitEscapes.Way.HTML && way != ExplicitEscapes.Way.REFERENCES;
        String fix = fixInSpot(escaper, print, type);
        if (fix == null && escaper.decodesHtml() && (isBare || unescaped)) {
            return isBare ? "Write |escape" : "Add |escape, since |escape:'" + type + "' turns HTML escaping off";
        }
        return fix;
    }

    private @Nullable String fixInSpot(Escaper escaper, Node.Print print, @Nullable String type) {
        Spot spot = escaper.spot();
        return switch (spot) {
            case TAG, ELEMENT_NAME -> "Choose among fixed names with {if}";
            case URL_START, URL_LIST, URL_SCHEME, REFRESH -> "Begin the URL with fixed text, check its scheme in Java";
            case URL_CHECKED ->
                urlStarts.contains(print.at()) ? "Begin the URL with fixed text, check its scheme in Java" : null;
            case URL_QUERY -> "Write |escape:'url'";
            case SCRIPT_STRING -> scriptString(print.value(), escaper, type);
            case STYLE_DECLARATION, STYLE_VALUE, STYLE_STRING -> "Choose among fixed classes";
            case CELL, CELL_OR_PART, CELL_PART, QUOTED_CELL_START -> "Keep it from being a formula in Java";
            case NOTHING, WORD -> "Move it to a data- attribute";
            default -> {
                if (spot.isScript()) {
                    yield ExplicitEscapes.way(print.value()) == ExplicitEscapes.Way.JSON && spot == Spot.SCRIPT_VALUE
                            ? null
                            : "Pass it in a data- attribute, make it a number with |intval";
                } else if (escaper.layers().contains(Layer.STYLE_URL)) {
                    yield "Write |escape:'url'";
                } else if (spot.isHtml() && escaper.layers().contains(Layer.ATTRIBUTE)) {
                    yield "Write |escape:'force'";
                }
                yield null;
            }
        };
    }

    private static @Nullable String scriptString(Expr value, Escaper escaper, @Nullable String type) {
        if (escaper.layers().contains(Layer.SCRIPT_URL)) {
            return "Move the script to an event handler";
        }
        boolean twice = "html".equals(type)
                && ExplicitEscapes.way(ExplicitEscapes.subject(value)) == ExplicitEscapes.Way.BACKSLASHES;
        if (escaper.isInAttribute()) {
            return twice ? null : "Write |escape:'javascript'|escape";
        }
        return twice || "javascript".equals(type) ? null : "Write |escape:'javascript'";
    }

    private static boolean isCode(Spot spot) {
        return spot == Spot.SCRIPT_VALUE
                || spot == Spot.SCRIPT_NAME
                || spot == Spot.SCRIPT_SUFFIX
                || spot == Spot.SCRIPT_DECLARED;
    }

    /** Tells whether a value is a number, a boolean or the author's own text. */
    static boolean isFixed(Expr value) {
        if (value instanceof Expr.Ternary choice) {
            return isFixed(choice.then()) && isFixed(choice.otherwise());
        } else if (value instanceof Expr.Binary binary) {
            return !AutoEscaping.isChoice(binary) || (isFixed(binary.left()) && isFixed(binary.right()));
        } else if (value instanceof Expr.Unary unary) {
            return unary.operator() != Expr.UnaryOperator.TO_STRING && unary.operator() != Expr.UnaryOperator.TO_ARRAY;
        } else if (value instanceof Expr.Modify modify) {
            Class<?> result =
                    modify.plugin() == null ? Object.class : modify.plugin().returnType();
            return (result.isPrimitive() && result != void.class && result != char.class)
                    || Number.class.isAssignableFrom(result);
        } else if (value instanceof Expr.LoopProperty loop) {
            return !loop.property().equals("key");
        }
        return value instanceof Expr.Literal
                || value instanceof Expr.NamedLoop
                || value instanceof Expr.Constant
                || value instanceof Expr.ConfigValue
                || value instanceof Expr.Increment
                || (value instanceof Expr.Reserved special && special.name().compareTo(Expr.Special.CAPTURE) < 0);
    }
}
