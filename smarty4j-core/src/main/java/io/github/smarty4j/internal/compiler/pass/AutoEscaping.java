package io.github.smarty4j.internal.compiler.pass;

import io.github.smarty4j.internal.bind.plugin.Plugin;
import io.github.smarty4j.internal.compiler.tree.Argument;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.compiler.tree.Rewriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Settles how {@code raw} and {@code escape} meet auto-escaping, from each expression alone. Afterwards a filtered
 * print is escaped unless its value is {@link Expr.Trusted}, and no {@code raw} is left.
 *
 * <p>In a print that is escaped anyway, {@code |escape} is dropped, so the value is escaped once. Anywhere else it
 * really escapes, and if its result is stored it is stored as markup, so that printing it does not escape it again.
 */
public final class AutoEscaping extends Rewriter {
    /** Types whose results are not escaped again, as in Smarty. */
    private static final Set<String> FINAL_TYPES =
            Set.of("html", "htmlall", "url", "urlpathinfo", "quotes", "javascript");

    /** Modifiers that cannot undo escaping. */
    private static final Set<String> HARMLESS = Set.of(
            "upper", "lower", "capitalize", "trim", "strip", "truncate", "default", "indent", "wordwrap", "nl2br");

    private final boolean on;

    public AutoEscaping(boolean on) {
        this.on = on;
    }

    @Override
    protected Node node(Node node) {
        if (on && node instanceof Node.Print print && print.filtered()) {
            return new Node.Print(printed(print.value()), true, print.at());
        }
        Node plain = super.node(node);
        if (on && node instanceof Node.Assign before && plain instanceof Node.Assign n) {
            return new Node.Assign(n.variable(), n.path(), stored(before.value(), n.value()), n.scope(), n.at());
        }
        if (on && node instanceof Node.Include before && plain instanceof Node.Include n) {
            return n.with(stored(before.params(), n.params()));
        }
        if (on && node instanceof Node.Yield before && plain instanceof Node.Yield n) {
            return new Node.Yield(n.slot(), stored(before.values(), n.values()), n.fallback(), n.at());
        }
        if (node instanceof Node.HtmlAttributes before && plain instanceof Node.HtmlAttributes n) {
            return new Node.HtmlAttributes(stored(before.args(), n.args()), n.at());
        }
        if (on && node instanceof Node.Call before && plain instanceof Node.Call n) {
            return new Node.Call(n.name(), stored(before.args(), n.args()), n.assign(), n.bare(), n.at());
        }
        return plain;
    }

    @Override
    protected Expr expr(Expr expr) {
        return expr instanceof Expr.Modify modify && is(modify, "raw") ? expr(modify.subject()) : super.expr(expr);
    }

    private static List<Argument> stored(List<Argument> written, List<Argument> plain) {
        List<Argument> stored = new ArrayList<>();
        for (int i = 0; i < plain.size(); i++) {
            Argument argument = plain.get(i);
            stored.add(new Argument(argument.name(), stored(written.get(i).value(), argument.value()), argument.at()));
        }
        return stored;
    }

    private static Expr stored(Expr written, Expr plain) {
        return isRaw(written) || isEscaped(written, true) ? new Expr.Trusted(plain, plain.at()) : plain;
    }

    /** Rewrites a value that is about to be printed: the whole of it, or one of its alternatives. */
    private Expr printed(Expr value) {
        Position at = value.at();
        if (isRaw(value) || isEscaped(value, false)) {
            return new Expr.Trusted(expr(value), at);
        }
        if (value instanceof Expr.Ternary choice) {
            return new Expr.Ternary(expr(choice.condition()), printed(choice.then()), printed(choice.otherwise()), at);
        }
        if (value instanceof Expr.Binary choice && isChoice(choice) && !isEscaped(choice.left(), false)) {
            return new Expr.Binary(choice.operator(), escapedLater(choice.left()), printed(choice.right()), at);
        }
        return escapedLater(value);
    }

    /** Rewrites a part of a value that will be escaped as a whole. */
    private Expr escapedLater(Expr part) {
        if (part instanceof Expr.Concat concat) {
            List<Expr> parts = new ArrayList<>();
            for (Expr inner : concat.parts()) {
                parts.add(escapedLater(inner));
            }
            return new Expr.Concat(parts, part.at());
        }
        if (part instanceof Expr.Ternary choice) {
            return new Expr.Ternary(
                    expr(choice.condition()), escapedLater(choice.then()), escapedLater(choice.otherwise()), part.at());
        }
        if (!(part instanceof Expr.Modify modify)) {
            return expr(part);
        }
        if (is(modify, "raw") || "html".equals(escapeType(modify))) {
            return escapedLater(modify.subject());
        }
        List<Argument> args = new ArrayList<>();
        for (Argument argument : modify.args()) {
            args.add(new Argument(argument.name(), escapedLater(argument.value()), argument.at()));
        }
        return modify.with(args);
    }

    public static boolean isChoice(Expr.Binary binary) {
        return binary.operator() == Expr.BinaryOperator.COALESCE || binary.operator() == Expr.BinaryOperator.ELVIS;
    }

    /** Tells whether the author asked for a value unescaped, and has since added nothing but constants to it. */
    public static boolean isRaw(Expr value) {
        Expr link = value;
        while (link instanceof Expr.Modify modify && !is(modify, "raw") && hasConstantArguments(modify)) {
            link = modify.subject();
        }
        return link instanceof Expr.BlockContent || (link instanceof Expr.Modify modify && is(modify, "raw"));
    }

    /**
     * Tells whether a value has been escaped for good.
     *
     * @param html whether plain HTML escaping counts; in a print it does not, as it is dropped
     */
    private static boolean isEscaped(Expr value, boolean html) {
        String type = beforeHarmless(value) instanceof Expr.Modify modify ? escapeType(modify) : null;
        return type != null && FINAL_TYPES.contains(type) && (html || !type.equals("html"));
    }

    /** Returns a value as it is before the last modifiers, if they cannot undo escaping. */
    public static Expr beforeHarmless(Expr value) {
        Expr link = value;
        while (link instanceof Expr.Modify modify && keepsEscaping(modify)) {
            link = modify.subject();
        }
        return link;
    }

    /** Drops each {@code |escape} for HTML from a value that will be escaped as a whole. */
    public static Expr withoutHtml(Expr value) {
        return new AutoEscaping(false).escapedLater(value);
    }

    private static boolean keepsEscaping(Expr.Modify modify) {
        return is(modify, modify.name())
                && hasConstantArguments(modify)
                && (HARMLESS.contains(modify.name()) || (modify.name().equals("cat") && addsNoMarkup(modify)));
    }

    private static boolean addsNoMarkup(Expr.Modify cat) {
        for (Argument argument : cat.args().subList(1, cat.args().size())) {
            if (argument.value() instanceof Expr.Literal literal
                    && literal.value() instanceof String text
                    && text.chars().anyMatch(c -> "&<>\"'".indexOf(c) >= 0)) {
                return false;
            }
        }
        return true;
    }

    private static boolean hasConstantArguments(Expr.Modify modify) {
        for (int i = 1; i < modify.args().size(); i++) {
            if (!(modify.args().get(i).value() instanceof Expr.Literal)) {
                return false;
            }
        }
        return !modify.args().isEmpty();
    }

    /** Returns the type of an {@code escape}, or null if this is another modifier or the type is computed. */
    public static @Nullable String escapeType(Expr.Modify modify) {
        if (!is(modify, "escape")) {
            return null;
        }
        for (Argument argument : modify.args().subList(1, modify.args().size())) {
            if (argument.name() == null
                    || argument.name().equals("esc_type")
                    || argument.name().equals("escType")) {
                return Expr.text(argument.value());
            }
        }
        return "html";
    }

    /** Tells whether a call is of the built-in with this name. */
    public static boolean is(Expr.Modify modify, String name) {
        if (!modify.name().equalsIgnoreCase(name) || modify.args().isEmpty()) {
            return false;
        }
        Plugin plugin = modify.plugin();
        return plugin == null || plugin.builtIn();
    }
}
