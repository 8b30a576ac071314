package io.github.smarty4j.internal.feature.streaming;

import io.github.smarty4j.internal.compiler.pass.Placement;
import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.compiler.tree.Rewriter;
import io.github.smarty4j.internal.compiler.tree.Scope;
import io.github.smarty4j.internal.compiler.tree.TreeScanner;
import io.github.smarty4j.internal.runtime.Directive;
import io.github.smarty4j.internal.runtime.Frame;
import io.github.smarty4j.internal.runtime.StreamedLayout;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Prepares a template to be either side of a {@link StreamedLayout}. As a page, it can stop after the captures that it
 * opens with. As a layout, its one {@code {$content}} runs the rest of the page in place.
 */
public final class LayoutPass extends Rewriter {
    private final @Nullable Placement placement;

    private LayoutPass(@Nullable Placement placement) {
        this.placement = placement;
    }

    /** Takes what escaping by context has decided, if it applies: a page that must be escaped cannot run in place. */
    public static Document apply(Document document, @Nullable Placement placement) {
        List<Node> body = SlotUses.of(document.body()).contentReads == 1
                ? new LayoutPass(placement).nodes(document.body())
                : document.body();
        int opening = opening(body);
        List<Node> rest = body.subList(opening, body.size());
        SlotUses late = SlotUses.of(rest);
        List<Node> divided = new ArrayList<>(body.subList(0, opening));
        divided.add(new Node.Delegate(
                new Rest(Set.copyOf(late.captures), late.computesCaptures),
                List.of(),
                List.copyOf(rest),
                Position.START));
        return document.with(divided);
    }

    /** Counts the nodes up to the last that gives the layout something, among those that print only fixed text. */
    private static int opening(List<Node> body) {
        int count = 0;
        for (int i = 0; i < body.size(); i++) {
            Node node = body.get(i);
            if (node instanceof Node.Capture
                    || (node instanceof Node.Assign assign && assign.scope() != Scope.DEFAULT)) {
                count = i + 1;
            } else if (!(node instanceof Node.Text
                    || node instanceof Node.Assign
                    || node instanceof Node.ConfigLoad
                    || node instanceof Node.FunctionDefinition)) {
                break;
            }
        }
        return count;
    }

    @Override
    protected Node node(Node node) {
        if (node instanceof Node.Print print
                && (placement == null || placement.printer(print.at()) == null)
                && isContent(print.value() instanceof Expr.Trusted trusted ? trusted.value() : print.value())) {
            return new Node.Delegate(new ContentPrint(), List.of(), List.of(node), node.at());
        }
        return super.node(node);
    }

    private static boolean isContent(Expr expr) {
        return expr instanceof Expr.Variable variable && StreamedLayout.CONTENT.equals(variable.fixedName());
    }

    /** What some nodes capture for a layout, and how often they read its {@code $content}. */
    private static final class SlotUses extends TreeScanner {
        final Set<String> captures = new HashSet<>();
        boolean computesCaptures;
        int contentReads;

        static SlotUses of(List<Node> nodes) {
            SlotUses uses = new SlotUses();
            uses.scan(nodes);
            return uses;
        }

        @Override
        protected void node(Node node) {
            if (node instanceof Node.Capture capture) {
                String name = capture.name() == null ? "default" : Expr.text(capture.name());
                if (name == null) {
                    computesCaptures = true;
                } else {
                    captures.add(name);
                }
            }
            super.node(node);
        }

        @Override
        protected void expr(Expr expr) {
            contentReads += isContent(expr) ? 1 : 0;
            super.expr(expr);
        }
    }

    /** All of a template after its opening, with the captures that it makes. */
    private record Rest(Set<String> captures, boolean computesCaptures) implements Directive {
        @Override
        public void run(Frame frame, @Nullable Object[] values, int body) {
            StreamedLayout layout = frame.render.layout;
            if (layout != null && layout.awaitsPage()) {
                layout.around(() -> runBody(frame, body), slot -> computesCaptures || captures.contains(slot));
            } else {
                runBody(frame, body);
            }
        }

        private static void runBody(Frame frame, int body) {
            if (body >= 0) {
                frame.run(body);
            }
        }

        @Override
        public boolean wrapsTag() {
            return true;
        }
    }

    private record ContentPrint() implements Directive {
        @Override
        public void run(Frame frame, @Nullable Object[] values, int body) {
            StreamedLayout layout = frame.render.layout;
            if (layout == null || !layout.printContent()) {
                frame.run(body);
            }
        }

        @Override
        public boolean wrapsTag() {
            return true;
        }
    }
}
