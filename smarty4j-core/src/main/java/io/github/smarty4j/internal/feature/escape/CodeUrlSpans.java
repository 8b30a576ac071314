package io.github.smarty4j.internal.feature.escape;

import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Tree;
import io.github.smarty4j.internal.feature.escape.print.ScriptHosts;
import io.github.smarty4j.internal.feature.escape.state.State;
import io.github.smarty4j.internal.feature.escape.state.TagState;
import io.github.smarty4j.internal.feature.escape.state.UrlState;
import io.github.smarty4j.internal.feature.escape.state.ValueState;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the URLs from which a page takes code. Any part of one may complete its host, so it is checked as a whole. */
final class CodeUrlSpans {
    private static final Pattern TAG_START = Pattern.compile("(?i)<[a-z/!]");
    private static final Pattern MAY_BE_STYLE_SHEET = Pattern.compile("(?i)stylesheet|\\brel\\s*+=\\s*+[\"']?+\\W");
    private static final Pattern OWN_PATH = Pattern.compile("/?\\w");

    private final PlacePass pass;
    private final Spans spans;
    private boolean inside;

    CodeUrlSpans(PlacePass pass, Spans spans) {
        this.pass = pass;
        this.spans = spans;
    }

    /** Tells whether the URL of an element, in whose tag a node stands, says where code comes from. */
    static boolean loadsCode(TagState tag, Node node, String source) {
        if (!tag.element().equals("link")) {
            return tag.element().equals("script") || tag.element().equals("base");
        }
        // Its rel may stand after its href.
        int start = node.at().start();
        while (start > 0 && !source.regionMatches(true, start, "<link", 0, "<link".length())) {
            start--;
        }
        Matcher next = TAG_START.matcher(source);
        int end = next.find(node.at().start()) ? next.start() : source.length();
        return MAY_BE_STYLE_SHEET.matcher(source).region(start, end).find();
    }

    private static @Nullable ValueState url(@Nullable State state) {
        if (state instanceof TagState tag && tag.step() == TagState.Step.BEFORE_VALUE) {
            return url(tag.inValue());
        } else if (state instanceof ValueState value
                && Objects.requireNonNullElse(value.inner(), value).inner() instanceof UrlState) {
            return value;
        }
        return state == null ? null : url(state.inner());
    }

    boolean collect(Deque<Node> coming, List<Node> done) {
        String source = pass.document.source().text();
        ValueState value = pass.here.states().stream()
                .map(CodeUrlSpans::url)
                .filter(one -> one != null && loadsCode(one.tag(), coming.element(), source))
                .findFirst()
                .orElse(null);
        if (inside || value == null) {
            return false;
        }
        String ends = value.quote() == ValueState.NO_QUOTE ? Spans.AFTER_VALUE : String.valueOf(value.quote());
        Spans.Run run =
                Spans.run(coming, node -> Spans.stays(node, Spans.without(ends), true), c -> ends.indexOf(c) < 0);
        if (run.nodes().stream().allMatch(CodeUrlSpans::isAuthors)) {
            return false;
        }
        String before =
                !done.isEmpty() && done.get(done.size() - 1) instanceof Node.Text text ? inUrl(text.text()) : "";
        boolean afterBase = (before.isEmpty() || before.endsWith("//"))
                && (run.nodes().get(0) instanceof Node.Print || run.nodes().get(0) instanceof Node.Tag)
                && run.nodes().size() > 1
                && run.nodes().get(1) instanceof Node.Text path
                && OWN_PATH.matcher(path.text()).lookingAt();
        String written =
                run.nodes().stream().map(CodeUrlSpans::written).collect(Collectors.joining(" ", before + " ", ""));
        inside = true;
        spans.wrap(
                run,
                new SpanChecks.CodeUrl(before, new ScriptHosts(ScriptHosts.writtenIn(written), afterBase)),
                coming,
                done);
        inside = false;
        return true;
    }

    /** The end of the last text that belongs to the URL. */
    private String inUrl(String text) {
        State state = pass.beforeText.states().stream().findFirst().orElse(null);
        int start = 0;
        for (int i = 0; state != null && i < text.length(); i++) {
            boolean wasOutside = url(state) == null || state.innermost() instanceof TagState;
            boolean isQuote = text.charAt(i) == '"' || text.charAt(i) == '\'';
            state = state.next(text.charAt(i));
            if (wasOutside) {
                start = isQuote || !(state.innermost() instanceof UrlState) ? i + 1 : i;
            }
        }
        return text.substring(start);
    }

    /** Tells whether no value that the render was given has a part in what a node prints. */
    private static boolean isAuthors(Tree tree) {
        if (tree instanceof Node.If choice) {
            return choice.children().stream().allMatch(part -> part instanceof Expr || isAuthors(part));
        } else if (tree instanceof Expr value) {
            return Audit.isFixed(value);
        }
        return (tree instanceof Node.Text || tree instanceof Node.Print || tree instanceof Node.Tag)
                && tree.children().stream().allMatch(CodeUrlSpans::isAuthors);
    }

    private static String written(Tree tree) {
        String text =
                tree instanceof Node.Text fixed ? fixed.text() : tree instanceof Expr value ? Expr.text(value) : null;
        return text != null
                ? text
                : tree.children().stream().map(CodeUrlSpans::written).collect(Collectors.joining(" "));
    }
}
