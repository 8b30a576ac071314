package io.github.smarty4j.tooling.internal.typecheck;

import static io.github.smarty4j.tooling.internal.types.ValueType.Special.UNKNOWN;

import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.source.Origin;
import io.github.smarty4j.tooling.internal.types.ValueType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Follows inheritance: a child's blocks run after the rest of it, among the variables of its parents. */
final class Blocks {
    private final Walk walk;

    /** The outer blocks of a child, while the rest of it is walked. */
    private final List<Node.Block> declared = new ArrayList<>();

    private boolean collecting;

    /** The variables that this template or an ancestor assigns anywhere, or that an include assigns for them. */
    private final Set<String> assigned = new HashSet<>();

    Blocks(Walk walk) {
        this.walk = walk;
    }

    void page(List<Node> body) {
        Map<Origin, Contract> lineage = walk.checker.reach(walk.origin, contract -> contract.parents);
        lineage.values().forEach(contract -> assigned.addAll(contract.writes.all()));
        walk.checker
                .reach(walk.origin, Contract::links)
                .values()
                .forEach(contract -> assigned.addAll(contract.writes.exported));
        collecting = walk.contract.child;
        walk.statements.nodes(body);
        collecting = false;
        if (!walk.contract.child) {
            return;
        }
        Flow end = walk.flow;
        Set<String> inBlocks = Writes.of(declared).assigned.keySet();
        walk.contract.parents.forEach(
                parent -> walk.includes.handOver(new Callee(parent, null), end.forget(inBlocks), List.of()));
        Map<String, Map<String, ValueType>> inherited = inherited(lineage);
        Set<String> byAncestors = new HashSet<>();
        lineage.values().stream().skip(1).forEach(contract -> byAncestors.addAll(contract.writes.all()));
        inherited.forEach((name, variables) -> note(name, with(end, variables).forget(inBlocks), List.of()));
        for (Node.Block block : List.copyOf(declared)) {
            // A block that no ancestor has may stand in a template that one includes.
            Map<String, ValueType> variables = inherited.get(Expr.text(block.name()));
            Writes others = Writes.of(declared.stream()
                    .filter(other -> !other.at().equals(block.at()))
                    .toList());
            walk.flow = (variables == null ? end.open().forget(byAncestors) : with(end, variables))
                    .forget(others.assigned.keySet());
            walk.flow = walk.flow.forget(others.borrowed.keySet().stream()
                    .filter(name -> !walk.flow.types().containsKey(name))
                    .toList());
            block(block);
        }
    }

    /** The blocks of the one parent. Nothing is known of those of several, or of a template that is its own ancestor. */
    private Map<String, Map<String, ValueType>> inherited(Map<Origin, Contract> lineage) {
        boolean cyclic = lineage.values().stream().anyMatch(contract -> contract.parents.contains(walk.origin));
        Map<String, Map<String, ValueType>> blocks = new HashMap<>();
        if (!cyclic && walk.contract.parents.size() == 1) {
            blocks.putAll(walk.checker.blocks(walk.contract.parents.iterator().next()));
        }
        return blocks;
    }

    private static Flow with(Flow own, Map<String, ValueType> inherited) {
        Flow flow = inherited.containsKey(Writes.ANY) ? own.open() : own;
        for (Map.Entry<String, ValueType> variable : inherited.entrySet()) {
            flow = variable.getKey().equals(Writes.ANY) ? flow : flow.assign(variable.getKey(), variable.getValue());
        }
        return flow;
    }

    void block(Node.Block block) {
        if (collecting) {
            if (declared.stream().noneMatch(other -> other.at().equals(block.at()))) {
                declared.add(block);
            }
            return;
        }
        walk.expressions.type(block.name());
        String name = Expr.text(block.name());
        if (name != null) {
            note(name, walk.flow, block.body());
        }
        // A child may replace the body, or run it several times.
        walk.statements.repeat(block.body(), () -> walk.statements.nodes(block.body()));
        if (block.assign() != null) {
            walk.assign(block.assign(), UNKNOWN);
        }
    }

    private void note(String block, Flow entry, List<Node> body) {
        Flow flow = entry.forget(Writes.of(body).assigned.keySet());
        Map<String, ValueType> variables = flow.variables();
        variables.keySet().retainAll(assigned);
        if (flow.exposed()) {
            variables.put(Writes.ANY, UNKNOWN);
        }
        walk.result.blocks.merge(block, variables, (one, other) -> {
            Map<String, ValueType> both = new HashMap<>(one);
            other.forEach((name, type) -> both.merge(name, type, ValueType::or));
            return both;
        });
    }
}
