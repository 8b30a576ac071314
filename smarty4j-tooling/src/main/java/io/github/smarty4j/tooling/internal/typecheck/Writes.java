package io.github.smarty4j.tooling.internal.typecheck;

import io.github.smarty4j.internal.compiler.tree.Argument;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Scope;
import io.github.smarty4j.internal.compiler.tree.Tree;
import io.github.smarty4j.internal.compiler.tree.TreeScanner;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The variables that some nodes may assign. */
final class Writes extends TreeScanner {
    /** Stands for every name, where one is computed. */
    static final String ANY = "*";

    /** Where each is first assigned. */
    final Map<String, Integer> assigned = new HashMap<>();

    /** The same for the items and keys of loops, which get their earlier values back. */
    final Map<String, Integer> borrowed = new HashMap<>();

    /** Those that a {@code scope} sends out of the template or function. */
    final Set<String> exported = new HashSet<>();

    static Writes of(List<? extends Tree> trees) {
        Writes writes = new Writes();
        writes.scan(trees);
        return writes;
    }

    Set<String> all() {
        Set<String> all = new HashSet<>(assigned.keySet());
        all.addAll(borrowed.keySet());
        return all;
    }

    @Override
    protected void node(Node node) {
        if (node instanceof Node.Assign assign) {
            add(assign.variable().name(), assign.scope(), node.at().end());
        } else if (node instanceof Node.ForRange loop) {
            add(loop.variable().name(), Scope.DEFAULT, node.at().start());
        } else if (node instanceof Node.Foreach loop) {
            Stream.of(loop.item(), loop.key())
                    .filter(Objects::nonNull)
                    .forEach(name -> borrowed.putIfAbsent(name, loop.from().at().end()));
        } else if (node instanceof Node.Block block && block.assign() != null) {
            assigned.putIfAbsent(block.assign(), node.at().end());
        } else if (node instanceof Node.Include include) {
            include.slots()
                    .forEach(slot -> slot.variables()
                            .forEach(
                                    name -> borrowed.putIfAbsent(name, slot.at().start())));
        } else if (node instanceof Node.Local local) {
            local.names().forEach(name -> assigned.putIfAbsent(name, Integer.MAX_VALUE));
        }
        for (Expr name : outputs(node)) {
            add(
                    name,
                    node instanceof Node.Include include ? include.scope() : Scope.DEFAULT,
                    node.at().end());
        }
        super.node(node);
    }

    @Override
    protected void expr(Expr expr) {
        if (expr instanceof Expr.Increment step) {
            add(step.variable().name(), Scope.DEFAULT, expr.at().end());
        }
        super.expr(expr);
    }

    /** The names of the variables that a tag puts its output in. */
    static List<Expr> outputs(Node node) {
        Stream<@Nullable Expr> names = Stream.of();
        if (node instanceof Node.Capture capture) {
            names = Stream.of(capture.assign(), capture.append());
        } else if (node instanceof Node.Include include) {
            names = Stream.ofNullable(include.assign());
        } else if (node instanceof Node.Call call) {
            names = Stream.ofNullable(call.assign());
        } else if (node instanceof Node.Eval eval) {
            names = Stream.ofNullable(eval.assign());
        } else if (node instanceof Node.Tag tag) {
            names = assign(tag.args());
        } else if (node instanceof Node.ObjectTag tag) {
            names = assign(tag.args());
        } else if (node instanceof Node.Insert tag) {
            names = assign(tag.args());
        } else if (node instanceof Node.Trans tag) {
            names = assign(tag.args());
        }
        return names.filter(Objects::nonNull).toList();
    }

    private static Stream<@Nullable Expr> assign(List<Argument> args) {
        return args.stream()
                .filter(argument -> "assign".equals(argument.name()))
                .map(Argument::value);
    }

    private void add(Expr written, Scope scope, int offset) {
        String name = Objects.requireNonNullElse(Expr.text(written), ANY);
        assigned.putIfAbsent(name, offset);
        if (scope.isOuter()) {
            exported.add(name);
        }
    }
}
