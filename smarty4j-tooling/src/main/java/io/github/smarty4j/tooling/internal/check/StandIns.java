package io.github.smarty4j.tooling.internal.check;

import io.github.smarty4j.internal.compiler.tree.Argument;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.compiler.tree.Rewriter;
import io.github.smarty4j.internal.registry.Registrations;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Replaces what the compiler would stop at, namely unknown plugins and whatever has failed already, with something
 * that compiles. Their arguments and bodies stay, so that the errors in those are found too.
 */
final class StandIns extends Rewriter {
    private final Registrations registrations;
    private final Set<Position> failed;

    StandIns(Registrations registrations, Set<Position> failed) {
        this.registrations = registrations;
        this.failed = failed;
    }

    static boolean isUnknown(Node.Tag tag, Registrations registrations) {
        return tag.body() != null
                ? registrations.block(tag.name()) == null
                : registrations.function(tag.name()) == null && registrations.compilerTag(tag.name()) == null;
    }

    @Override
    protected Node node(Node written) {
        Node node = super.node(written);
        boolean hasFailed = hasFailed(node.at());
        if (node instanceof Node.Tag tag && (hasFailed || isUnknown(tag, registrations))) {
            return print(tag.args(), tag.body(), tag.at());
        } else if (node instanceof Node.ObjectTag tag && (hasFailed || registrations.object(tag.object()) == null)) {
            return print(tag.args(), tag.body(), tag.at());
        } else if (node instanceof Node.Trans trans && hasFailed) {
            return print(trans.args(), trans.singular(), trans.at());
        } else if (node instanceof Node.SetFilter scope) {
            return new Node.SetFilter(
                    scope.filters().stream().filter(this::compiles).toList(), scope.body(), scope.at());
        }
        return node;
    }

    @Override
    protected Expr expr(Expr written) {
        Expr expr = super.expr(written);
        if (expr instanceof Expr.Modify modify) {
            return compiles(modify) ? modify : value(modify.args(), null, modify.at());
        }
        // The output of a tag has the tag's position, and the tag has had its turn.
        return hasFailed(expr.at()) && !(expr instanceof Expr.Rendered) ? value(List.of(), null, expr.at()) : expr;
    }

    private boolean hasFailed(Position at) {
        return failed.contains(new Position(at.line(), at.column(), 0, 0, 0));
    }

    private boolean compiles(Expr.Modify modify) {
        return !hasFailed(modify.at()) && registrations.resolveModifier(modify.name()) != null;
    }

    private static Node print(List<Argument> args, @Nullable List<Node> body, Position at) {
        return new Node.Print(value(args, body, at), false, at);
    }

    /** A value of which the compiler knows nothing, made from the given parts. */
    private static Expr value(List<Argument> args, @Nullable List<Node> body, Position at) {
        List<Expr.Entry> parts = new ArrayList<>();
        for (Argument argument : args) {
            parts.add(new Expr.Entry(null, argument.value()));
        }
        if (body != null) {
            parts.add(new Expr.Entry(null, new Expr.Rendered(body, at)));
        }
        return new Expr.Index(new Expr.ArrayLiteral(parts, at), Expr.Variable.named("_", at), at);
    }
}
