package io.github.smarty4j.tooling.internal.typecheck;

import static io.github.smarty4j.tooling.internal.types.ValueType.Special.UNKNOWN;

import io.github.smarty4j.internal.bind.member.Access;
import io.github.smarty4j.internal.compiler.tree.Argument;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Tree;
import io.github.smarty4j.internal.compiler.tree.TreeScanner;
import io.github.smarty4j.tooling.internal.types.ValueType;
import io.github.smarty4j.tooling.internal.types.ValueType.Instance;
import io.github.smarty4j.tooling.internal.types.ValueType.Scalar;
import io.github.smarty4j.tooling.internal.types.ValueType.Table;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** Follows the variables through branches, loops and assignments. */
final class Statements {
    private final Walk walk;

    /** The declarations that stand before each tag, by its offset. */
    private final Map<Integer, List<DeclaredVariable>> casts = new HashMap<>();

    /** The variables at each {@code {break}} and {@code {continue}} so far. */
    private final List<Flow> jumps = new ArrayList<>();

    private boolean trying;

    Statements(Walk walk) {
        this.walk = walk;
    }

    /** Finds the tag from which each declaration holds. */
    void prepare(List<Node> body) {
        if (walk.contract.written.isEmpty()) {
            return;
        }
        TreeSet<Integer> starts = new TreeSet<>();
        new TreeScanner() {
            @Override
            protected void node(Node node) {
                starts.add(node.at().start());
                super.node(node);
            }
        }.scan(body);
        for (DeclaredVariable variable : walk.contract.written) {
            Integer next = starts.higher(variable.at().start());
            if (next != null && variable.type() != UNKNOWN && walk.trusts(walk.contract, variable)) {
                casts.computeIfAbsent(next, key -> new ArrayList<>()).add(variable);
            }
        }
    }

    void nodes(List<Node> nodes) {
        for (Node node : nodes) {
            for (DeclaredVariable cast : casts.getOrDefault(node.at().start(), List.of())) {
                DeclaredVariable declared = walk.signature.variables().get(cast.name());
                if (declared != null && (!declared.local() || walk.flow.types().containsKey(cast.name()))) {
                    walk.flow = walk.flow.assign(cast.name(), cast.type());
                }
            }
            walk.result.flows.put(node.at().start(), walk.flow);
            node(node);
            walk.result.flows.put(node.at().end(), walk.flow);
        }
    }

    private void node(Node node) {
        ValueType output = UNKNOWN;
        if (node instanceof Node.Assign assign) {
            assign(assign);
        } else if (node instanceof Node.If choice) {
            branches(choice);
        } else if (node instanceof Node.Switch choice) {
            cases(choice);
        } else if (node instanceof Node.Foreach loop) {
            foreach(loop);
        } else if (node instanceof Node.Section loop) {
            operands(node);
            loop(loop, () -> nodes(loop.body()));
        } else if (node instanceof Node.ForRange loop) {
            walk.assign(loop.variable().fixedName(), UNKNOWN);
            operands(node);
            loop(loop, () -> nodes(loop.body()));
        } else if (node instanceof Node.While loop) {
            whileLoop(loop);
        } else if (node instanceof Node.Jump) {
            jumps.add(walk.flow);
            walk.flow = walk.flow.kill();
        } else if (node instanceof Node.Include include) {
            walk.includes.include(include);
        } else if (node instanceof Node.Yield tag) {
            Slots.print(walk, tag);
        } else if (node instanceof Node.Block block) {
            walk.blocks.block(block);
        } else if (node instanceof Node.FunctionDefinition function) {
            function(function);
        } else if (node instanceof Node.Call call) {
            walk.includes.call(call);
        } else if (node instanceof Node.Tag tag) {
            output = walk.plugins.tag(tag);
        } else if (node instanceof Node.ObjectTag tag) {
            walk.plugins.objectTag(tag);
        } else if (node instanceof Node.Local local) {
            local.names().stream()
                    .filter(name -> !walk.signature.variables().containsKey(name))
                    .forEach(name -> walk.assign(name, UNKNOWN));
        } else if (node instanceof Node.SetFilter scope) {
            nodes(scope.body());
        } else {
            other(node);
        }
        for (Expr name : Writes.outputs(node)) {
            walk.assign(Expr.text(name), output);
        }
    }

    private void other(Node node) {
        if (node instanceof Node.Eval || node instanceof Node.Insert || node instanceof Node.Broken) {
            walk.flow = walk.flow.open();
        }
        operands(node);
        nodes(node.children().stream()
                .filter(Node.class::isInstance)
                .map(Node.class::cast)
                .toList());
    }

    private void operands(Node node) {
        for (Tree part : node.children()) {
            if (part instanceof Expr expr) {
                walk.expressions.type(expr);
            }
        }
    }

    ValueType assign(Node.Assign node) {
        ValueType value = walk.expressions.type(node.value());
        String name = node.variable().fixedName();
        walk.expressions.type(node.variable().name());
        node.path().stream().map(Node.Key::index).filter(Objects::nonNull).forEach(walk.expressions::type);
        ValueType whole = value;
        if (!node.path().isEmpty()) {
            boolean simple = name != null && node.path().size() == 1;
            whole = simple && walk.flow.get(Objects.requireNonNull(name)) instanceof Table table
                    ? Table.of(table.element().or(value))
                    : UNKNOWN;
        }
        walk.assign(name, node.scope().isOuter() ? UNKNOWN : whole);
        walk.result.types.put(node.variable(), name == null ? whole : walk.flow.get(name));
        return value;
    }

    private void branches(Node.If node) {
        Flow after = walk.flow.kill();
        for (Node.Branch branch : node.branches()) {
            Conditions.Outcome outcome = walk.conditions.test(branch.condition());
            walk.flow = outcome.yes();
            nodes(branch.body());
            after = after.or(walk.flow);
            walk.flow = outcome.no();
        }
        nodes(node.otherwise());
        walk.flow = after.or(walk.flow);
    }

    private void cases(Node.Switch node) {
        ValueType subject = walk.expressions.type(node.subject());
        Flow before = walk.flow;
        Flow after = before.kill();
        for (Node.Case one : node.cases()) {
            Flow matched = before.kill();
            for (Expr value : one.values()) {
                walk.flow = before;
                matched = matched.or(walk.conditions.test(value).yes());
                walk.conditions.compare(node.subject(), value);
            }
            boolean onTruth = subject instanceof Scalar scalar && Boolean.TRUE.equals(scalar.constant());
            walk.flow = onTruth ? matched : before;
            nodes(one.body());
            after = after.or(walk.flow);
        }
        walk.flow = before;
        nodes(node.otherwise());
        walk.flow = after.or(walk.flow);
    }

    private void foreach(Node.Foreach node) {
        ValueType source = walk.expressions.type(node.from());
        if (source.options().stream()
                .allMatch(option -> option instanceof Instance instance && !isIterable(instance, node))) {
            walk.findings()
                    .error("cannot loop over " + source + ": it is not iterable", Expressions.whole(node.from()));
        }
        Flow before = walk.flow;
        loop(node, () -> {
            walk.assign(node.item(), walk.lookup.element(source));
            if (node.key() != null) {
                walk.assign(node.key(), walk.lookup.key(source));
            }
            nodes(node.body());
        });
        for (String name : node.key() == null ? List.of(node.item()) : List.of(node.item(), node.key())) {
            DeclaredVariable declared = walk.signature.variables().get(name);
            if (before.get(name) != UNKNOWN && (declared == null || declared.required())) {
                walk.flow = walk.flow.assign(name, before.get(name));
            }
        }
    }

    /** A loop over an object gives its properties, which is meant only where their names are asked for too. */
    private boolean isIterable(Instance source, Node.Foreach loop) {
        boolean object = !Access.isScalar(source.type()) && !source.type().isEnum();
        return (object && (loop.key() != null || readsKey(loop.body(), loop.item())))
                || walk.lookup.mayBe(source, type -> Access.isArray(type) || Enumeration.class.isAssignableFrom(type));
    }

    private static boolean readsKey(List<? extends Tree> trees, String item) {
        return trees.stream()
                .anyMatch(tree -> tree instanceof Expr.LoopProperty property
                        ? property.property().equals("key")
                                && item.equals(property.item().fixedName())
                        : readsKey(tree.children(), item));
    }

    private void whileLoop(Node.While node) {
        nodes(node.init());
        loop(node, () -> {
            Conditions.Outcome outcome = walk.conditions.test(node.condition());
            jumps.add(outcome.no());
            walk.flow = outcome.yes();
            nodes(node.body());
            nodes(node.step());
        });
    }

    private void loop(Node.Loop node, Runnable body) {
        Flow before = walk.flow;
        repeat(List.of(node), body);
        Flow after = walk.flow;
        walk.flow = node instanceof Node.While ? after : before;
        nodes(node.otherwise());
        walk.flow = after.or(walk.flow);
    }

    /**
     * Walks a body that may run any number of times. A first try, which takes all that the body assigns for unknown,
     * shows what one round can leave for the next.
     */
    void repeat(List<Node> nodes, Runnable body) {
        Flow before = walk.flow;
        TypedTemplate result = walk.result;
        boolean outer = trying;
        trying = true;
        walk.result = new TypedTemplate(walk.contract);
        Set<String> assigned = Writes.of(nodes).assigned.keySet();
        Flow entry = before.or(round(before.forget(assigned), body));
        walk.result = result;
        trying = outer;
        walk.flow = outer ? entry : before.or(round(entry, body));
    }

    private Flow round(Flow entry, Runnable body) {
        int first = jumps.size();
        walk.flow = entry;
        body.run();
        return jumps.subList(first, jumps.size()).stream().reduce(walk.flow, Flow::or);
    }

    private void function(Node.FunctionDefinition node) {
        Flow outerFlow = walk.flow;
        Signature outer = walk.signature;
        int first = jumps.size();
        walk.signature = Objects.requireNonNull(walk.contract.functions.get(node.name()));
        walk.flow = walk.start(node.name());
        for (Argument parameter : node.defaults()) {
            walk.expressions.type(parameter.value());
            String name = parameter.name();
            if (name != null && !walk.flow.types().containsKey(name)) {
                walk.assign(name, UNKNOWN);
            }
        }
        nodes(node.body());
        jumps.subList(first, jumps.size()).clear();
        walk.signature = outer;
        walk.flow = outerFlow;
    }
}
