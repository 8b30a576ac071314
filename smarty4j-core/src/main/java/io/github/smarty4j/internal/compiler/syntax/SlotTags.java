package io.github.smarty4j.internal.compiler.syntax;

import io.github.smarty4j.internal.bind.component.DeclaredSlot;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.compiler.tree.Tree;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the body of a component's call, with the {@code {slot}} tags in it. */
final class SlotTags {
    private final Parser parser;
    private final SourceCursor in;

    /** The slots of a call, with the default one first. See {@link Node.Include}. */
    record Filling(List<Node.Slot> slots, @Nullable Expr chosen) {
        static final Filling NONE = new Filling(List.of(), null);
    }

    SlotTags(Parser parser, SourceCursor in) {
        this.parser = parser;
        this.in = in;
    }

    /** Reads a body and its closing tag; {@code variables} are those of the default slot. */
    Filling body(Head call, List<String> variables) {
        List<Node> all = new ArrayList<>();
        TagParser.Part part = parser.tags.callPart(call);
        while (part.endsWith("slot")) {
            all.addAll(part.nodes());
            int mark = parser.nesting.enter();
            all.add(slot(part.end(), false));
            parser.nesting.leave(mark);
            part = parser.tags.callPart(call);
        }
        all.addAll(part.nodes());
        in.close();
        Nodes outside = new Nodes();
        List<Node> filling = new ArrayList<>();
        for (Node node : all) {
            boolean fills = holdsSlot(node);
            outside.add(fills ? new Node.Run("", Node.Spacing.SLOT, node.at()) : node);
            if (fills) {
                filling.add(node);
            }
        }
        List<Node> content = outside.toList();
        if (!Nodes.isBlank(content)) {
            filling.add(new Node.Slot(DeclaredSlot.DEFAULT, variables, false, content, in.span(call.at())));
        }
        return filling(filling, call.at());
    }

    Node.Slot slot(Head tag, boolean conditional) {
        Attributes attributes = parser.tags.attributesWithVariables(tag);
        String name = attributes.fixedName("name", attributes.required("name"));
        attributes.finish();
        List<Node> body = parser.tags.detachedBody(tag);
        return new Node.Slot(name, attributes.variables(), conditional, body, in.span(tag.at()));
    }

    private static boolean holdsSlot(Tree tree) {
        if (tree instanceof Node.If || tree instanceof Node.Nocache) {
            for (Tree part : tree.children()) {
                if (holdsSlot(part)) {
                    return true;
                }
            }
        }
        return tree instanceof Node.Slot;
    }

    private Filling filling(List<Node> nodes, Position at) {
        List<Node.Slot> slots = new ArrayList<>();
        Set<String> names = new HashSet<>();
        List<Node> conditions = new ArrayList<>();
        for (Node node : nodes) {
            if (node instanceof Node.Slot slot) {
                if (!names.add(slot.name())) {
                    in.report("the slot '" + slot.name() + "' is filled twice", slot.at());
                }
                slots.add(slot.name().equals(DeclaredSlot.DEFAULT) ? 0 : slots.size(), slot);
            } else {
                conditions.add(node);
            }
        }
        Expr chosen = conditions.isEmpty() ? null : choice(conditions, slots, at);
        return new Filling(List.copyOf(slots), chosen);
    }

    /** Moves the slots out of some nodes, and returns what computes the numbers of those that would have been reached. */
    private Expr choice(List<Node> nodes, List<Node.Slot> slots, Position at) {
        List<Expr.Entry> entries = new ArrayList<>();
        for (Node node : nodes) {
            if (node instanceof Node.Slot slot) {
                entries.add(new Expr.Entry(null, new Expr.Literal((long) slots.size(), at)));
                slots.add(slot);
            } else if (node instanceof Node.If conditional) {
                entries.add(new Expr.Entry(null, choice(conditional, slots)));
            } else if (!Nodes.isBlank(List.of(node))) {
                in.report(
                        "an " + in.tag("if") + " that holds a " + in.tag("slot")
                                + " can hold only slots; put this in one, or outside",
                        node.at());
            }
        }
        return new Expr.ArrayLiteral(entries, at);
    }

    private Expr choice(Node.If node, List<Node.Slot> slots) {
        List<Expr> branches = new ArrayList<>();
        for (Node.Branch branch : node.branches()) {
            branches.add(choice(branch.body(), slots, node.at()));
        }
        Expr chosen = choice(node.otherwise(), slots, node.at());
        int mark = parser.nesting.startChain();
        for (int i = branches.size() - 1; i >= 0; i--) {
            parser.nesting.wrap();
            chosen = new Expr.Ternary(node.branches().get(i).condition(), branches.get(i), chosen, node.at());
        }
        parser.nesting.endChain(mark);
        return chosen;
    }
}
