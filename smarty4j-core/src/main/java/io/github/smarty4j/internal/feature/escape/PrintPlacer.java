package io.github.smarty4j.internal.feature.escape;

import io.github.smarty4j.Location;
import io.github.smarty4j.internal.bind.plugin.Plugin;
import io.github.smarty4j.internal.compiler.pass.AutoEscaping;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.compiler.tree.SourceText;
import io.github.smarty4j.internal.compiler.tree.Tree;
import io.github.smarty4j.internal.feature.escape.print.Escaper;
import io.github.smarty4j.internal.feature.escape.print.PlacePrinter;
import io.github.smarty4j.internal.feature.escape.print.Spot;
import io.github.smarty4j.internal.feature.escape.state.FixedState;
import io.github.smarty4j.internal.feature.escape.state.ScriptState;
import io.github.smarty4j.internal.runtime.Directive;
import io.github.smarty4j.internal.runtime.Frame;
import io.github.smarty4j.internal.runtime.ValuePrinter;
import io.github.smarty4j.internal.runtime.site.FilteredPrint;
import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.plugin.VariableFilter;
import io.github.smarty4j.value.Markup;
import io.github.smarty4j.value.Values;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Chooses how a print is escaped. */
final class PrintPlacer {
    /** They print, escaped for HTML, while they are evaluated. */
    private static final Set<String> ECHOING = Set.of("print_r", "var_dump", "var_export", "printf");

    /** What follows a member that is only read. A value must not choose one that is called or assigned. */
    private static final Pattern AFTER_READ = Pattern.compile("\\s*+(?:[.\\[\\]),;}:\"]|[=!]=|[<>?] |&& |\\|\\| )");

    private final PlacePass pass;
    private boolean printingRaw;

    PrintPlacer(PlacePass pass) {
        this.pass = pass;
    }

    boolean isPrintingRaw() {
        return printingRaw;
    }

    static boolean isRaw(Node.Print print) {
        return !print.filtered() || ExplicitEscapes.way(print.value()) == ExplicitEscapes.Way.RAW;
    }

    Node place(Node.Print print) {
        Position at = print.at();
        boolean raw = isRaw(print);
        boolean outer = printingRaw;
        printingRaw = raw;
        Expr value = pass.value(print.value());
        printingRaw = outer;
        pass.plan.printers.remove(at.caret());
        if (raw || !pass.plan.escapes()) {
            pass.captures.printedRaw(value, pass.here);
            pass.here = pass.here.afterValue();
            return pass.plan.escapes() && print.filtered()
                    ? printed(new Expr.Trusted(value, at), null, at)
                    : new Node.Print(value, print.filtered(), at);
        }
        Escaper escaper = meant(print);
        if (!escaper.isText() && escaper.spot() != Spot.PLAIN && echoes(value)) {
            return Reprint.of(escaper, new Node.Print(value, true, at));
        }
        Expr escaped = ExplicitEscapes.printed(value, escaper, pass.captures::isCapture);
        boolean fromPlugin = value instanceof Expr.Modify modify
                && modify.plugin() != null
                && !modify.plugin().builtIn();
        ValuePrinter printer = pass.printer(
                escaper,
                fromPlugin
                        ? PlacePrinter.Source.PLUGIN
                        : pass.captures.isText(value)
                                ? PlacePrinter.Source.TEXT_CAPTURE
                                : PlacePrinter.Source.EXPRESSION);
        if (escaper.isText() || (escaper.isSimplyQuoted() && isRightAsHtml(escaped, escaper.spot()))) {
            return printed(escaped, null, at);
        } else if (escaper.isSimplyQuoted() && escaper.spot().isUrl() && isPercentEncoded(value)) {
            return printed(value, null, at);
        }
        return printed(escaped, printer, at);
    }

    /** Returns the escaper for a print, where more than the text before it tells what its author means. */
    private Escaper meant(Node.Print print) {
        boolean readsMember =
                pass.here.all(state -> state.innermost() instanceof ScriptState script && script.isAfterDot())
                        && AFTER_READ.matcher(pass.following).lookingAt();
        Escaper escaper = escaper(pass, print);
        if (readsMember) {
            return new Escaper(Spot.SCRIPT_DECLARED, escaper.layers());
        }
        // The plugin probably puts its body into a script. If not, these escapes are harmless in HTML too.
        boolean forScript = pass.inBlockPlugin && ExplicitEscapes.way(print.value()) == ExplicitEscapes.Way.BACKSLASHES;
        return forScript && escaper.isText() ? Escaper.of(Spot.SCRIPT_STRING) : escaper;
    }

    /** Returns the escaper for what a node prints, and goes on after it. */
    static Escaper escaper(PlacePass pass, Node node) {
        Escaper escaper = pass.here.escaper();
        if (pass.foresight.audit != null) {
            pass.foresight.audit.printed(pass, node, escaper);
        }
        if (escaper == null) {
            pass.fault(ambiguity(pass.here, pass.document.source()), node.at());
            escaper = Escaper.of(Spot.NOTHING);
        } else if (escaper.spot() == Spot.TAG && !Spans.startsWithAny(pass.following, Spans.AFTER_NAME)) {
            escaper = escaper.endedBySpace();
        }
        pass.here = pass.here.afterValue();
        return escaper;
    }

    static String ambiguity(Paths here, SourceText source) {
        if (here.states().stream().anyMatch(state -> state.innermost().equals(FixedState.LOST))) {
            return "the text before this value can be read in too many ways to tell how it must be escaped."
                    + " Close each tag, quote and bracket in the branch or loop that opens it";
        }
        Location fork = here.fork() == null ? null : source.locate(here.fork());
        return "this value is printed in " + Paths.describe(here.states()) + ", depending on "
                + (fork == null ? "what is printed before it" : "the tag at " + fork.line() + ":" + fork.column())
                + ", so it cannot be escaped. Print it in each branch, or close in each branch what that branch opens";
    }

    private Node printed(Expr value, @Nullable ValuePrinter printer, Position at) {
        List<VariableFilter> filters = pass.foresight.escaping.stages().variableFilters();
        if (filters.isEmpty()) {
            if (printer != null) {
                pass.plan.printers.put(at.caret(), printer);
            }
            return new Node.Print(value, true, at);
        }
        Directive filtered = printer == null
                ? new FilteredPrint(filters, !(value instanceof Expr.Trusted))
                : new FilteredFirst(filters, printer);
        return new Node.Delegate(filtered, List.of(value), List.of(), at);
    }

    /** A built-in's string is never markup, and so can take the fastest way. */
    private static boolean isRightAsHtml(Expr value, Spot spot) {
        Plugin last = value instanceof Expr.Modify modify ? modify.plugin() : null;
        boolean isText = last != null && last.builtIn() && (last.returnType() == String.class || last.writesText());
        return (isText || value instanceof Expr.Concat) && (spot == Spot.ATTRIBUTE || spot == Spot.URL_PATH);
    }

    private static boolean isPercentEncoded(Expr value) {
        return value instanceof Expr.Modify modify && "url".equals(AutoEscaping.escapeType(modify));
    }

    private static boolean echoes(Tree tree) {
        return (tree instanceof Expr.Modify modify && ECHOING.contains(Ascii.lower(modify.name())))
                || tree.children().stream().anyMatch(PrintPlacer::echoes);
    }

    private record FilteredFirst(List<VariableFilter> filters, ValuePrinter printer) implements Directive {
        @Override
        public void run(Frame frame, @Nullable Object[] values, int body) {
            Object value = values[0];
            for (VariableFilter filter : filters) {
                value = filter.filter(value, frame.render.context);
            }
            printer.print(values[0] instanceof Markup ? Markup.of(Values.string(value)) : value, frame.render);
        }
    }
}
