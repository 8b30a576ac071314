package io.github.smarty4j.internal.compiler.pass;

import io.github.smarty4j.internal.compiler.tree.Argument;
import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.compiler.tree.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Follows {@code {params}} with an assignment for each computed default, so that later passes treat it like any other. */
public final class ParameterDefaults {
    private ParameterDefaults() {}

    public static Document apply(Document document) {
        List<Node> body = new ArrayList<>();
        for (Node node : document.body()) {
            if (node instanceof Node.Parameters declared) {
                body.add(new Node.Parameters(declared.declared(), declared.bag(), List.of(), declared.at()));
                for (Argument fallback : declared.defaults()) {

                    body.add(assignIfNull(fallback, declared));
                }
            } else {
                body.add(node);
            }
        }
        return document.with(body);
    }

    /** Tells whether a statement is one of those assignments, which have the extent of their tag. */
    static boolean isOf(Node.Parameters tag, Node statement) {
        return statement.at().start() == tag.at().start()
                && statement.at().end() == tag.at().end();
    }

    private static Node assignIfNull(Argument fallback, Node.Parameters tag) {
        Position at = fallback.at();
        Expr.Variable variable = Expr.Variable.named(Objects.requireNonNull(fallback.name()), at);
        Expr absent = new Expr.Unary(Expr.UnaryOperator.NOT, new Expr.Isset(List.of(variable), at), at);
        Node assign = new Node.Assign(variable, List.of(), fallback.value(), Scope.DEFAULT, at);
        return new Node.If(
                List.of(new Node.Branch(absent, List.of(assign))),
                List.of(),
                at.spanning(tag.at().start(), tag.at().end()));
    }
}
