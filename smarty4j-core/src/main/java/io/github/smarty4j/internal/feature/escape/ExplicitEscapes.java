package io.github.smarty4j.internal.feature.escape;

import io.github.smarty4j.internal.bind.plugin.Plugin;
import io.github.smarty4j.internal.compiler.pass.AutoEscaping;
import io.github.smarty4j.internal.compiler.tree.Argument;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.feature.escape.print.Escaper;
import io.github.smarty4j.internal.feature.escape.print.Spot;
import io.github.smarty4j.internal.runtime.output.Encoded;
import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.plugin.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** Reads what a template says itself about escaping, so that nothing is escaped twice and nothing is trusted wrongly. */
final class ExplicitEscapes {
    /** How a value was last escaped. */
    enum Way {
        NONE,
        HTML,
        /** References that only HTML reads, and that a second round would spoil. */
        REFERENCES,
        BACKSLASHES,
        PERCENT,
        JSON,
        RAW
    }

    private ExplicitEscapes() {}

    static Way way(Expr value) {
        Way last = lastWay(value);
        // A block that is escaped for a script or a URL is wanted as HTML, and then as a value.
        boolean blockAsValue = last.compareTo(Way.BACKSLASHES) >= 0 && beginsWithBlock(value);
        return value instanceof Expr.Trusted || (AutoEscaping.isRaw(value) && !blockAsValue) ? Way.RAW : last;
    }

    private static boolean beginsWithBlock(Expr value) {
        if (value instanceof Expr.Modify modify && !modify.args().isEmpty()) {
            return !modify.name().equals("raw") && beginsWithBlock(modify.subject());
        }
        return value instanceof Expr.BlockContent;
    }

    private static Way lastWay(Expr value) {
        if (value instanceof Expr.Modify last && AutoEscaping.is(last, "json_encode")) {
            return Way.JSON;
        }
        if (!(AutoEscaping.beforeHarmless(value) instanceof Expr.Modify modify)
                || !AutoEscaping.is(modify, modify.name())) {
            return Way.NONE;
        }
        String type = AutoEscaping.escapeType(modify);
        return switch (type != null ? type : "|" + Ascii.lower(modify.name())) {
            case "html" -> Way.HTML;
            case "htmlall", "hexentity", "decentity", "|htmlspecialchars", "|htmlentities" -> Way.REFERENCES;
            case "javascript", "quotes", "|addslashes" -> Way.BACKSLASHES;
            case "url", "urlpathinfo", "hex", "|urlencode", "|rawurlencode", "|http_build_query" -> Way.PERCENT;
            default -> Way.NONE;
        };
    }

    /**
     * Rewrites a value that is about to be printed.
     *
     * @param isCapture tells whether an expression reads a capture, whose markup {@code |escape} is meant to show
     */
    static Expr printed(Expr value, Escaper escaper, Predicate<Expr> isCapture) {
        Position at = value.at();
        if (value instanceof Expr.Ternary choice) {
            return new Expr.Ternary(
                    choice.condition(),
                    printed(choice.then(), escaper, isCapture),
                    printed(choice.otherwise(), escaper, isCapture),
                    at);
        } else if (value instanceof Expr.Binary choice && AutoEscaping.isChoice(choice)) {
            Expr left = way(choice.left()) == Way.RAW ? choice.left() : printed(choice.left(), escaper, isCapture);
            return new Expr.Binary(choice.operator(), left, printed(choice.right(), escaper, isCapture), at);
        }
        Way way = way(value);
        if (way == Way.RAW) {
            return escaper.isText() ? new Expr.Trusted(value, at) : encoded(value, Encoded.Encoding.VERBATIM);
        } else if (way == Way.REFERENCES) {
            return escaper.decodesHtml() || escaper.spot().isUrl() ? new Expr.Trusted(value, at) : value;
        }
        if (escaper.decodesHtml() && way == Way.HTML && !isCapture.test(subject(value))) {
            return value.equals(AutoEscaping.beforeHarmless(value))
                    ? printed(subject(value), escaper, isCapture)
                    : AutoEscaping.withoutHtml(value);
        } else if (escaper.decodesHtml() && way == Way.HTML) {
            return new Expr.Trusted(value, at);
        }
        // What is percent-encoded or JSON keeps the references that its author put into it.
        boolean drops = escaper.decodesHtml() && way != Way.PERCENT && way != Way.JSON;
        Expr plain = drops ? AutoEscaping.withoutHtml(value) : value;
        boolean inQuery = escaper.spot() == Spot.URL_QUERY && way == Way.NONE;
        return escaper.spot().isHtml() ? plain : inQuery ? WrittenQueries.typed(plain) : typed(plain, way);
    }

    /**
     * A tag in a quoted string gives what it would print, which hides that it is escaped for a URL or a script. Its
     * value takes its place, and that of the whole string if it stands alone.
     */
    static Expr unquoted(Expr.Concat quoted) {
        List<Expr> parts = new ArrayList<>();
        for (Expr part : quoted.parts()) {
            Node.Print print = Expr.Rendered.solePrint(part);
            Expr value = print == null ? part : print.value();
            Way way = way(value);
            if (quoted.parts().size() == 1 && (way == Way.PERCENT || way == Way.BACKSLASHES)) {
                return value;
            }
            parts.add(way == Way.PERCENT ? value : part);
        }
        return new Expr.Concat(parts, quoted.at());
    }

    /** What the last escaping modifier of a value is applied to. */
    static Expr subject(Expr value) {
        return ((Expr.Modify) AutoEscaping.beforeHarmless(value)).subject();
    }

    /** Rewrites a value that a variable or a parameter takes. */
    static Expr stored(Expr value) {
        Way way = way(value);
        if (way == Way.NONE) {
            return WrittenQueries.typed(value);
        }
        boolean isMarkup = way == Way.HTML || way == Way.REFERENCES || way == Way.RAW;
        return isMarkup && !(value instanceof Expr.Trusted) ? new Expr.Trusted(value, value.at()) : typed(value, way);
    }

    static List<Argument> stored(List<Argument> arguments) {
        return arguments.stream()
                .map(argument -> new Argument(argument.name(), passed(argument), argument.at()))
                .toList();
    }

    private static Expr passed(Argument argument) {
        return stored(PassedAttributes.authored(Objects.toString(argument.name()), argument.value()));
    }

    private static Expr typed(Expr value, Way way) {
        return switch (way) {
            case BACKSLASHES -> encoded(value, Encoded.Encoding.BACKSLASHES);
            case PERCENT -> encoded(value, Encoded.Encoding.PERCENT);
            case JSON -> encoded(value, Encoded.Encoding.JSON);
            default -> value;
        };
    }

    private static Expr encoded(Expr value, Encoded.Encoding encoding) {
        return through(
                value, (text, none) -> text instanceof CharSequence ? new Encoded(encoding, text.toString()) : text);
    }

    /** Applies a function that no template can name. */
    static Expr through(Expr value, Modifier typing) {
        return through(List.of(value), typing);
    }

    static Expr through(List<Expr> values, Modifier typing) {
        Plugin marker = Plugin.of("typed", typing);
        List<Argument> args = values.stream()
                .map(value -> new Argument(null, value, value.at()))
                .toList();
        return new Expr.Modify(
                marker.name(), args, Expr.Form.CALL, marker, values.get(0).at());
    }
}
