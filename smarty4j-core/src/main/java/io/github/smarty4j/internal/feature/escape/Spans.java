package io.github.smarty4j.internal.feature.escape;

import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.compiler.tree.Tree;
import io.github.smarty4j.internal.feature.escape.print.Layer;
import io.github.smarty4j.internal.feature.escape.print.Urls;
import io.github.smarty4j.internal.feature.escape.state.CsvState;
import io.github.smarty4j.internal.feature.escape.state.State;
import io.github.smarty4j.internal.feature.escape.state.TagState;
import io.github.smarty4j.internal.feature.escape.state.TextState;
import io.github.smarty4j.internal.feature.escape.state.UrlState;
import io.github.smarty4j.internal.runtime.Directive;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Finds runs of prints and text that are safe only as a whole: the start of a URL, an attribute's value without quotes,
 * a CSV cell and a name. Each becomes one node, which looks at all that the run prints.
 */
final class Spans {
    static final String AFTER_NAME = " \t\n\f\r/>";
    static final String AFTER_VALUE = " \t\n\f\r>";

    private final PlacePass pass;
    private final NameSpans names;
    private final CodeUrlSpans codeUrls;

    /** The nodes of a run, and what is left of the text in which it ends. */
    record Run(List<Node> nodes, int taken, String rest) {
        /** Takes the run from the front of the nodes that are still to come. */
        void removeFrom(Deque<Node> coming) {
            Node last = coming.remove();
            for (int i = 1; i < taken; i++) {
                last = coming.remove();
            }
            if (!rest.isEmpty()) {
                coming.push(new Node.Text(rest, last.at()));
            }
        }

        long printers() {
            return nodes.stream().filter(node -> !(node instanceof Node.Text)).count();
        }

        boolean repeats() {
            return nodes.stream().anyMatch(Node.Loop.class::isInstance);
        }
    }

    Spans(PlacePass pass) {
        this.pass = pass;
        this.names = new NameSpans(pass);
        this.codeUrls = new CodeUrlSpans(pass, this);
    }

    static boolean startsWithAny(String text, String characters) {
        return !text.isEmpty() && characters.indexOf(text.charAt(0)) >= 0;
    }

    static boolean hasUncheckedScheme(State state) {
        return state.innermost() instanceof UrlState url && url.step() == UrlState.Step.UNCHECKED;
    }

    /** Reads nodes while they fit, and text up to its first character that does not. */
    static Run run(Deque<Node> coming, Predicate<Node> fits, IntPredicate continues) {
        List<Node> nodes = new ArrayList<>();
        for (Node node : coming) {
            if (node instanceof Node.Text fixed) {
                String text = fixed.text();
                int end = 0;
                while (end < text.length() && continues.test(text.charAt(end))) {
                    end++;
                }
                if (end < text.length()) {
                    int taken = nodes.size() + 1;
                    if (end > 0) {
                        nodes.add(new Node.Text(text.substring(0, end), node.at()));
                    }
                    return new Run(nodes, taken, text.substring(end));
                }
            } else if (!fits.test(node)) {
                break;
            }
            nodes.add(node);
        }
        return new Run(nodes, nodes.size(), "");
    }

    /** Replaces the run that the coming nodes begin with, if they begin with one. */
    boolean collect(Deque<Node> coming, List<Node> done) {
        Node first = coming.element();
        Paths here = pass.here;
        if (first instanceof Node.Text || here.all(TextState.HTML::equals) || !pass.spend(coming.size())) {
            return false;
        } else if (here.all(state -> state instanceof TagState tag && tag.step() == TagState.Step.BEFORE_VALUE)) {
            return unquoted(coming, done) || codeUrls.collect(coming, done);
        } else if (here.all(state -> state instanceof CsvState csv && csv.step() != CsvState.Step.COLLECTED)) {
            return cell(coming, done);
        } else if (codeUrls.collect(coming, done)) {
            return true;
        } else if (here.all(state -> state.innermost() instanceof UrlState)) {
            return url(coming, done);
        }
        return names.collect(coming, done);
    }

    /** Tells whether a node can stand in a run: it leaves no loop, escapes what it prints, and its text passes a test. */
    static boolean stays(Tree tree, Predicate<String> text, boolean showsBodies) {
        if (tree instanceof Node.Text fixed) {
            return text.test(fixed.text());
        } else if (tree instanceof Node.Print print) {
            return !PrintPlacer.isRaw(print);
        }
        boolean shows = tree instanceof Node.Include
                || tree instanceof Node.Call
                || tree instanceof Node.Block
                || tree instanceof Node.Yield
                || tree instanceof Node.Eval;
        return tree instanceof Expr
                || (!(tree instanceof Node.Jump || tree instanceof Node.FunctionDefinition || (shows && !showsBodies))
                        && tree.children().stream().allMatch(part -> stays(part, text, showsBodies)));
    }

    private static boolean printsValue(Tree tree) {
        boolean isStructure = tree instanceof Expr
                || tree instanceof Node.Text
                || tree instanceof Node.If
                || tree instanceof Node.Assign
                || tree instanceof Node.Foreach;
        return !isStructure || (tree instanceof Node && tree.children().stream().anyMatch(Spans::printsValue));
    }

    static Predicate<String> without(String characters) {
        return text -> text.chars().noneMatch(c -> characters.indexOf(c) >= 0);
    }

    void wrap(Run run, Directive check, Deque<Node> coming, List<Node> done) {
        Position at = run.nodes.stream()
                .filter(node -> !(node instanceof Node.Text))
                .findFirst()
                .orElseThrow()
                .at();
        run.removeFrom(coming);
        done.add(new Node.Delegate(check, List.of(), pass.nodes(run.nodes), at));
    }

    /** In {@code <input value={$a}/>} a browser would take the slash for the end of the value. */
    private static void spaceBeforeSlash(Deque<Node> coming) {
        Node first = coming.remove();
        if (first instanceof Node.Print
                && coming.peek() instanceof Node.Text next
                && next.text().startsWith("/>")) {
            coming.remove();
            coming.push(new Node.Text(" " + next.text(), next.at()));
        }
        coming.push(first);
    }

    private boolean unquoted(Deque<Node> coming, List<Node> done) {
        spaceBeforeSlash(coming);
        Run run = run(coming, node -> stays(node, without(AFTER_VALUE + "\"'"), true), c -> AFTER_VALUE.indexOf(c) < 0);
        boolean single = run.nodes.size() == 1 && run.nodes.get(0) instanceof Node.Print;
        if (run.rest.isEmpty() || single || run.nodes.stream().noneMatch(Spans::printsValue)) {
            return false;
        }
        pass.here = pass.here.then(state -> List.of(((TagState) state).inValue()));
        wrap(run, new SpanChecks.Unquoted(), coming, done);
        return true;
    }

    private boolean url(Deque<Node> coming, List<Node> done) {
        State state = pass.here.states().iterator().next();
        UrlState url = (UrlState) state.innermost();
        boolean atHead = url.step() == UrlState.Step.START || url.step() == UrlState.Step.SCHEME;
        if (!atHead
                || !pass.here.all(other -> other.innermost().equals(url))
                || state.escaper().layers().contains(Layer.STYLE_URL)) {
            return false;
        }
        // A branch with a scheme such as javascript: is the author's, and is followed as it is.
        Predicate<String> inUrl = text -> without(AFTER_VALUE + "\"',;:").test(text.replace("://", ""));
        Run run = run(coming, node -> stays(node, inUrl, true), Urls::isInScheme);
        boolean endsScheme = run.rest.startsWith(":");
        if (!(endsScheme || run.printers() > 1 || run.repeats())
                || run.nodes.stream().noneMatch(Spans::printsValue)) {
            return false;
        } else if (endsScheme) {
            List<Node> nodes = new ArrayList<>(run.nodes);
            nodes.add(new Node.Text(":", nodes.get(0).at()));
            run = new Run(nodes, run.taken, run.rest.substring(1));
        }
        if (pass.foresight.audit != null) {
            pass.foresight.audit.beginsUrl(run.nodes.get(0));
        }
        pass.here = pass.here.then(each -> List.of(each.withInnermost(url.at(UrlState.Step.CHECKED))));
        wrap(run, new SpanChecks.UrlStart(url.whole(), url.word()), coming, done);
        pass.here = pass.here.then(each -> List.of(
                each.innermost().equals(url.at(UrlState.Step.CHECKED))
                        ? each.withInnermost(url.at(UrlState.Step.UNSURE))
                        : each));
        return true;
    }

    private static boolean isAt(Paths paths, CsvState.Step step) {
        return paths.all(state -> state instanceof CsvState csv && csv.step() == step);
    }

    private void moveTo(CsvState.Step step) {
        pass.here = pass.here.then(state -> List.of(((CsvState) state).at(step)));
    }

    private boolean cell(Deque<Node> coming, List<Node> done) {
        boolean quoted = isAt(pass.here, CsvState.Step.QUOTED_START);
        String separators = pass.here.states().stream()
                .map(state -> ((CsvState) state).separators())
                .collect(Collectors.joining());
        String ends = quoted ? "\"" : separators + "\"";
        Run run = run(coming, node -> stays(node, without(ends), false), c -> ends.indexOf(c) < 0);
        if (run.nodes.stream().noneMatch(Spans::printsValue)) {
            return false;
        }
        String before = !done.isEmpty() && done.get(done.size() - 1) instanceof Node.Text text ? text.text() : "";
        int start = before.length();
        while (start > 0 && ends.indexOf(before.charAt(start - 1)) < 0) {
            start--;
        }
        // The cell's own text before the first value belongs to the run, if it is sure that the cell begins with it.
        boolean hasLead = start < before.length()
                && isAt(pass.here, CsvState.Step.UNQUOTED)
                && isAt(pass.beforeText.after(before.substring(0, start)), CsvState.Step.START);
        boolean several = run.nodes.size() > 1 || run.repeats();
        if (!hasLead && !(several && (quoted || isAt(pass.here, CsvState.Step.START)))) {
            return false;
        } else if (hasLead) {
            done.set(
                    done.size() - 1,
                    new Node.Text(before.substring(0, start), coming.element().at()));
        }
        moveTo(quoted ? CsvState.Step.QUOTED : CsvState.Step.COLLECTED);
        wrap(run, new SpanChecks.Cell(hasLead ? before.substring(start) : "", quoted), coming, done);
        moveTo(quoted ? CsvState.Step.QUOTED_START : CsvState.Step.UNQUOTED);
        return true;
    }
}
