package io.github.smarty4j.internal.compiler.emit;

import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.compiler.tree.Scope;
import io.github.smarty4j.internal.runtime.scope.Variables;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Emits {@code {if}} and {@code {switch}}. */
final class Branches {
    private static final String SWITCH_SUBJECT = Variables.NAMED_LOOP + "switch";
    private static final String UNDECIDED = Variables.NAMED_LOOP + "undecided";

    /** A chain goes on in a method that it calls, so its length is paid for in stack, here and when it runs. */
    private static final int LONGEST_CHAIN = 64;

    private Branches() {}

    static void conditional(MethodCode code, Node.If node) {
        List<Node.Branch> branches = node.branches();
        if (branches.size() > LONGEST_CHAIN) {
            Statements.emit(code, inSequence(node));
            return;
        }
        Label end = new Label();
        List<Node> otherwise = node.otherwise();
        for (int i = 0; i < branches.size(); i++) {
            if (i > 0 && code.isFullForStatements()) {
                otherwise = List.of(new Node.If(branches.subList(i, branches.size()), otherwise, node.at()));
                break;
            }
            Label next = new Label();
            code.at(branches.get(i).condition().at());
            Conditions.jumpIf(code, branches.get(i).condition(), false, next);
            Statements.emit(code, branches.get(i).body());
            if (i + 1 < branches.size() || !otherwise.isEmpty()) {
                code.jump(Opcodes.GOTO, end);
            }
            code.label(next);
        }
        Statements.emit(code, otherwise);
        code.label(end);
    }

    /**
     * Cuts a long chain into short ones that run in turn until one has taken a branch. Each says so as its last step,
     * after any chain in its body has used the same variable.
     */
    private static List<Node> inSequence(Node.If node) {
        Position at = node.at();
        Expr.Variable undecided = Expr.Variable.named(UNDECIDED, at);
        Node decide = new Node.Assign(undecided, List.of(), new Expr.Literal(false, at), Scope.LOCAL, at);
        Node passOn = new Node.Assign(undecided, List.of(), new Expr.Literal(true, at), Scope.LOCAL, at);
        List<Node> chains = new ArrayList<>(List.of(passOn));
        int count = node.branches().size();
        for (int from = 0; from < count; from += LONGEST_CHAIN) {
            int to = Math.min(count, from + LONGEST_CHAIN);
            List<Node.Branch> branches = new ArrayList<>();
            for (Node.Branch branch : node.branches().subList(from, to)) {
                List<Node> body = new ArrayList<>(branch.body());
                body.add(decide);
                branches.add(new Node.Branch(branch.condition(), body));
            }
            Node chain = new Node.If(branches, to == count ? node.otherwise() : List.of(passOn), at);
            chains.add(new Node.If(List.of(new Node.Branch(undecided, List.of(chain))), List.of(), at));
        }
        return chains;
    }

    /** A switch is an {@code {if}} over a variable that templates cannot name. */
    static void choice(MethodCode code, Node.Switch node) {
        Position at = node.at();
        Expr.Variable subject = Expr.Variable.named(SWITCH_SUBJECT, at);
        Stores.assign(code, new Node.Assign(subject, List.of(), node.subject(), Scope.LOCAL, at));
        List<Node.Branch> branches = new ArrayList<>();
        for (Node.Case one : node.cases()) {
            List<Expr.Entry> values = new ArrayList<>();
            for (Expr value : one.values()) {
                values.add(new Expr.Entry(null, value));
            }
            Expr matches = values.size() == 1
                    ? new Expr.Binary(
                            Expr.BinaryOperator.EQUAL, subject, values.get(0).value(), at)
                    : new Expr.Binary(Expr.BinaryOperator.IN, subject, new Expr.ArrayLiteral(values, at), at);
            branches.add(new Node.Branch(matches, one.body()));
        }
        conditional(code, new Node.If(branches, node.otherwise(), at));
    }
}
