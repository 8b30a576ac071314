package io.github.smarty4j.internal.compiler.pass;

import io.github.smarty4j.internal.bind.component.DeclaredSlot;
import io.github.smarty4j.internal.bind.component.Signature;
import io.github.smarty4j.internal.compiler.tree.Diagnostics;
import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.TreeScanner;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;

/** Refuses {@code {$slot}} and {@code {$slots.name}} in a component that declares its slots, where they hold no markup. */
public final class PrintedSlots extends TreeScanner {
    private final Set<String> slots = new HashSet<>();
    private final Set<String> assigned = new HashSet<>();
    private final Diagnostics diagnostics;

    private PrintedSlots(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    public static void check(Document document) {
        for (Node node : document.body()) {
            if (node instanceof Node.Slots) {
                new PrintedSlots(document.diagnostics()).scan(document.body());
            }
        }
    }

    @Override
    protected void node(Node node) {
        if (node instanceof Node.Slots n) {
            n.declared().forEach(slot -> slots.add(slot.name()));
        } else if (node instanceof Node.Parameters n) {
            n.declared().forEach(parameter -> assigned.add(parameter.name()));
        } else if (node instanceof Node.Foreach n) {
            Collections.addAll(assigned, n.item(), n.key());
        } else if (node instanceof Node.Assign n) {
            assigned.add(n.variable().fixedName());
        } else if (node instanceof Node.Include n) {
            n.slots().forEach(slot -> assigned.addAll(slot.variables()));
        } else if (node instanceof Node.Print n) {
            print(n.value());
        }
        super.node(node);
    }

    private void print(Expr value) {
        if (value instanceof Expr.Binary choice && choice.operator() == Expr.BinaryOperator.COALESCE) {
            print(choice.left());
        } else if (is(value, "slot") && slots.contains(DeclaredSlot.DEFAULT)) {
            diagnostics.error("a declared slot is no variable; write {yield}", value.at());
        } else if (value instanceof Expr.Index index
                && is(index.target(), Signature.SLOTS)
                && slots.contains(Expr.text(index.key()))) {
            diagnostics.error(
                    "$slots only tells which slots are filled; write {yield " + Expr.text(index.key()) + "}",
                    value.at());
        }
    }

    private boolean is(Expr value, String name) {
        return value instanceof Expr.Variable variable && name.equals(variable.fixedName()) && !assigned.contains(name);
    }
}
