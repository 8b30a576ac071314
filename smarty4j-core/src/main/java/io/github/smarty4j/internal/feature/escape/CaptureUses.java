package io.github.smarty4j.internal.feature.escape;

import io.github.smarty4j.internal.compiler.pass.AutoEscaping;
import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Tree;
import io.github.smarty4j.internal.compiler.tree.TreeScanner;
import io.github.smarty4j.internal.feature.escape.state.State;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The captures of a template, and the places other than HTML text where it prints them as they are. */
final class CaptureUses extends TreeScanner {
    private final Set<String> captured = new HashSet<>();
    private final Set<String> meantAsHtml = new HashSet<>();
    private final Map<String, Set<State>> places = new HashMap<>();

    CaptureUses(Document document) {
        if (document.source().text().contains("capture")) {
            scan(document.body());
        }
    }

    @Override
    protected void node(Node node) {
        if (node instanceof Node.Capture capture) {
            captured.addAll(names(capture));
            meantAsHtml.addAll(showsHtml(capture) ? names(capture) : List.of());
        }
        super.node(node);
    }

    private static List<String> names(Node.Capture capture) {
        String name = capture.name() == null ? "default" : Expr.text(capture.name());
        return capture.assign() == null ? List.of("." + name) : List.of("." + name, "$" + Expr.text(capture.assign()));
    }

    private static String name(Expr read) {
        if (read instanceof Expr.Index index
                && index.target() instanceof Expr.Reserved smarty
                && smarty.name() == Expr.Special.CAPTURE) {
            return "." + Expr.text(index.key());
        }
        return read instanceof Expr.Variable variable ? "$" + variable.fixedName() : "";
    }

    private static boolean showsHtml(Tree tree) {
        return (tree instanceof Node.Text text && text.text().contains("<"))
                || (tree instanceof Expr.Modify modify && AutoEscaping.is(modify, "escape"))
                || tree.children().stream().anyMatch(CaptureUses::showsHtml);
    }

    /** Tells whether an expression reads a capture that is markup only because its values were escaped. */
    boolean isText(Expr read) {
        return captured.contains(name(read)) && !meantAsHtml.contains(name(read));
    }

    boolean isCapture(Expr read) {
        return name(read).startsWith(".") || captured.contains(name(read));
    }

    void printedRaw(Expr value, Paths here) {
        Expr read = value;
        while (read instanceof Expr.Modify modify
                && Set.of("raw", "trim", "strip").contains(modify.name())) {
            read = modify.subject();
        }
        if (captured.contains(name(read)) && !here.isText() && !here.states().isEmpty()) {
            places.put(name(read), Set.copyOf(here.states()));
        }
    }

    boolean foundNewPlaces() {
        return !places.isEmpty();
    }

    /** Returns where a capture is printed, or null if it is HTML. */
    @Nullable
    Set<State> place(Node.Capture capture) {
        Node first = capture.body().isEmpty() ? capture : capture.body().get(0);
        boolean isHtml = first instanceof Node.Text text && text.text().strip().startsWith("<");
        return isHtml
                ? null
                : names(capture).stream()
                        .map(places::get)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
    }

    /**
     * Tells whether all that a capture holds is its own text or escaped. If not, its author may count on the escaping
     * of the print that shows it.
     */
    static boolean escapesAll(Tree tree) {
        boolean escaped;
        if (tree instanceof Node.Print print) {
            escaped = print.filtered();
        } else if (tree instanceof Node.Tag tag) {
            escaped = tag.body() == null
                    && tag.plugin() != null
                    && !tag.plugin().raw()
                    && !PluginPlacer.isUnfiltered(tag.args());
        } else if (tree instanceof Expr expr) {
            escaped = ExplicitEscapes.way(expr) != ExplicitEscapes.Way.RAW;
        } else {
            escaped = !(tree instanceof Node.Include
                    || tree instanceof Node.Call
                    || tree instanceof Node.Block
                    || tree instanceof Node.Yield
                    || tree instanceof Node.Eval
                    || tree instanceof Node.Insert
                    || tree instanceof Node.ObjectTag);
        }
        return escaped && tree.children().stream().allMatch(CaptureUses::escapesAll);
    }
}
