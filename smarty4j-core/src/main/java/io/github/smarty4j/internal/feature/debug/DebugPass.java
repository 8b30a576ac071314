package io.github.smarty4j.internal.feature.debug;

import io.github.smarty4j.internal.compiler.tree.Argument;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.compiler.tree.Rewriter;
import java.util.ArrayList;
import java.util.List;

/** Tells each {@code {debug}} where it stands, and notes that renders must be traced from their start. */
public final class DebugPass extends Rewriter {
    private final String file;
    private final Runnable found;

    public DebugPass(String file, Runnable found) {
        this.file = file;
        this.found = found;
    }

    @Override
    protected Node node(Node node) {
        if (!(node instanceof Node.Tag tag && tag.isBuiltIn("debug"))) {
            return super.node(node);
        }
        found.run();
        Position at = tag.at();
        List<Argument> args = new ArrayList<>(tag.args());
        args.add(new Argument("@file", new Expr.Literal(file, at), at));
        args.add(new Argument("@place", new Expr.Literal(at.line() + ":" + at.column(), at), at));
        return tag.with(args, null);
    }
}
