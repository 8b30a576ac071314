package io.github.smarty4j.internal.access;

import io.github.smarty4j.Observer;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.compiler.tree.Rewriter;
import io.github.smarty4j.internal.compiler.tree.SourceText;
import io.github.smarty4j.internal.engine.TreeObserver;
import io.github.smarty4j.internal.php.CurrentRender;
import io.github.smarty4j.internal.runtime.Directive;
import io.github.smarty4j.internal.runtime.Frame;
import io.github.smarty4j.internal.runtime.Render;
import io.github.smarty4j.internal.runtime.scope.Variables;
import io.github.smarty4j.plugin.Context;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Tells which piece of a template printed each byte of a render. It serves one engine, which is given {@link
 * #observer()}, and one render at a time.
 */
public final class OutputTrace {
    /** A variable of the model whose name starts with this is a config value. */
    public static final String CONFIG_PREFIX = Variables.CONFIG;

    private final List<Span> spans = new ArrayList<>();
    private @Nullable Render render;
    private @Nullable Piece running;
    private Instant now = Instant.EPOCH;

    /**
     * A tag, or fixed text.
     *
     * @param text null for a tag
     */
    public record Piece(
            SourceText source, Position at, @Nullable String text) {}

    /** The bytes that a piece printed, which may be none. */
    public record Span(int start, int end, Piece piece) {}

    public Observer observer() {
        return (TreeObserver) document -> new Probes(document.source()).rewrite(document);
    }

    /** Forgets the last render, and says what time it is in the next. */
    public void start(Instant at) {
        spans.clear();
        render = null;
        running = null;
        now = at;
    }

    /** In the order of the output. While a block's body is being rendered, they include that. */
    public List<Span> spans() {
        return Collections.unmodifiableList(spans);
    }

    public @Nullable Piece running() {
        return running;
    }

    /** How many bytes have been printed so far. */
    public int length() {
        return render == null ? 0 : render.out.mark();
    }

    /** The context of the running render, for a modifier, which is given none. */
    public Context context() {
        return Objects.requireNonNull(render).context;
    }

    /** Prints, as PHP's {@code echo} does inside a plugin. */
    public void print(String markup) {
        Objects.requireNonNull(render).out.raw(markup);
    }

    /** Assigns as if the application had. */
    public void assignToModel(String name, @Nullable Object value) {
        Objects.requireNonNull(render).variables.assignToModel(name, value);
    }

    private record Probe(OutputTrace trace, Piece piece) implements Directive {
        @Override
        public void run(Frame frame, @Nullable Object[] values, int body) {
            if (trace.render == null) {
                trace.render = frame.render;
                CurrentRender.stopClock(trace.now);
            }
            trace.running = piece;
            if (body >= 0) {
                int start = trace.length();
                frame.run(body);
                // What lies past the start was captured, or has become a part of this piece's output.
                List<Span> spans = trace.spans;
                while (!spans.isEmpty() && spans.get(spans.size() - 1).end > start) {
                    spans.remove(spans.size() - 1);
                }
                spans.add(new Span(start, trace.length(), piece));
            }
        }
    }

    private final class Probes extends Rewriter {
        private final SourceText source;

        Probes(SourceText source) {
            this.source = source;
        }

        @Override
        protected void add(Node node, List<Node> rewritten) {
            String text = node instanceof Node.Text fixed ? fixed.text() : null;
            Probe probe = new Probe(OutputTrace.this, new Piece(source, node.at(), text));
            boolean prints = text != null || node instanceof Node.Print || node instanceof Node.Tag;
            rewritten.add(new Node.Delegate(probe, List.of(), prints ? List.of(node(node)) : List.of(), node.at()));
            if (!prints) {
                rewritten.add(node(node));
            }
        }
    }
}
