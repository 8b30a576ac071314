package io.github.smarty4j.internal.compiler.syntax;

import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.compiler.tree.Rewriter;
import io.github.smarty4j.internal.compiler.tree.Tree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Applies all rules about white space, and so makes text of the runs that the parser leaves.
 *
 * <p>PHP swallows a newline that directly follows code, so Smarty drops one at the start of a template and after most
 * tags that print nothing. Comments and other tags that leave no code let that state pass through them.
 */
final class WhiteSpace extends Rewriter {
    private static final List<String> CODELESS = List.of("strip", "nocache", "/nocache", "/setfilter");

    private final SourceCursor in;
    private boolean dropNewline;

    /** The innermost tag being rewritten. */
    private @Nullable Node owner;

    /** Where the text starts that goes on, past a tag that leaves no code, from a line break under {@code {strip}}. */
    private int continuesAt = -1;

    WhiteSpace(SourceCursor in, TagPrescan prescan) {
        this.in = in;
        // Smarty starts a template that has blocks with code that takes the dropped newline for itself.
        this.dropNewline = !prescan.hasBlocks();
    }

    @Override
    public List<Node> nodes(List<Node> body) {
        if (owner != null && !isCodeless(owner)) {
            dropNewline = !(owner instanceof Node.Block || owner instanceof Node.FunctionDefinition);
        }
        Nodes out = new Nodes();
        for (Node node : body) {
            out.add(node instanceof Node.Run run ? text(run) : node(node));
        }
        return out.toList();
    }

    @Override
    protected Node node(Node node) {
        Node outer = owner;
        boolean before = dropNewline;
        owner = node;
        Node rewritten = super.node(node);
        owner = outer;
        if (!isCodeless(node)) {
            // A definition leaves nothing where it stands, so the text after it follows what came before.
            dropNewline = node instanceof Node.FunctionDefinition ? before : dropsNewlineAfter(node);
        }
        return rewritten;
    }

    /** A component may stand within a line, so the line break that ends its file is not printed. */
    static List<Node> withoutLastBreak(List<Node> body) {
        int last = body.size() - 1;
        if (last < 0
                || !(body.get(last) instanceof Node.Text end)
                || !end.text().endsWith("\n")) {
            return body;
        }
        Nodes out = new Nodes();
        out.addAll(body.subList(0, last));
        out.add(new Node.Text(end.text().substring(0, end.text().length() - 1), end.at()));
        return out.toList();
    }

    private static boolean isCodeless(Node node) {
        return node instanceof Node.Nocache || node instanceof Node.SetFilter;
    }

    private static boolean dropsNewlineAfter(Node node) {
        if (node instanceof Node.Print print) {
            return !print.filtered()
                    && endsInClosingTag(print.value(), print.at().end());
        } else if (node instanceof Node.Tag tag) {
            return tag.body() != null;
        } else if (node instanceof Node.ObjectTag tag) {
            return tag.body() != null;
        } else if (node instanceof Node.Include include) {
            return include.tag() == null;
        } else if (node instanceof Node.While loop) {
            return !loop.init().isEmpty();
        }
        return !(node instanceof Node.Text
                || node instanceof Node.Block
                || node instanceof Node.Call
                || node instanceof Node.ConfigLoad
                || node instanceof Node.Trans
                || node instanceof Node.Yield
                || node instanceof Node.HtmlAttributes);
    }

    /** A block plugin with modifiers in its closing tag is a print in the tree. */
    private static boolean endsInClosingTag(Tree value, int end) {
        List<Tree> parts = value.children();
        if (parts.isEmpty() || value.at().end() != end) {
            return false;
        }
        return parts.get(0) instanceof Node tag ? dropsNewlineAfter(tag) : endsInClosingTag(parts.get(0), end);
    }

    private Node text(Node.Run run) {
        String text = run.spacing() == Node.Spacing.STRIPPED ? stripped(run.text(), run.at()) : run.text();
        boolean drop = dropNewline && text.startsWith("\n");
        dropNewline = run.spacing() == Node.Spacing.SLOT || (dropNewline && text.isEmpty());
        int second = run.at().start() + 1;
        return drop
                ? new Node.Text(
                        text.substring(1),
                        in.position(second).spanning(second, run.at().end()))
                : new Node.Text(text, run.at());
    }

    /** A line break on one side of a tag that leaves no code also takes the blanks on its other side. */
    private String stripped(String run, Position at) {
        String joined = at.start() == continuesAt ? "\n" + run : run;
        int next = -1;
        for (String tag : CODELESS) {
            next = Math.max(next, Verbatim.tagEnd(in, at.end(), tag));
        }
        continuesAt = next >= 0 && Strip.endsWithBreak(joined) ? next : -1;
        return Strip.apply(next >= 0 && Strip.startsWithBreak(in.text(), next) ? joined + "\n" : joined);
    }
}
