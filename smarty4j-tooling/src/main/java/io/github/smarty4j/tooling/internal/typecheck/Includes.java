package io.github.smarty4j.tooling.internal.typecheck;

import io.github.smarty4j.internal.compiler.tree.Argument;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.compiler.tree.TreeScanner;
import io.github.smarty4j.internal.source.Origin;
import io.github.smarty4j.internal.text.Spelling;
import io.github.smarty4j.tooling.internal.types.Compatibility;
import io.github.smarty4j.tooling.internal.types.MemberLookup;
import io.github.smarty4j.tooling.internal.types.ValueType;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks includes and calls of template functions against what those declare, and follows what they assign. */
final class Includes {
    private final Walk walk;
    private final Set<String> passed = new HashSet<>();
    private @Nullable Collection<Contract> reached;

    Includes(Walk walk) {
        this.walk = walk;
    }

    /** Notes the names of all attributes of calls, each of which hides a variable within the function. */
    void prepare(List<Node> body) {
        new TreeScanner() {
            @Override
            protected void node(Node node) {
                if (node instanceof Node.Call call) {
                    passed.addAll(Argument.names(call.args()));
                } else if (node instanceof Node.FunctionDefinition function) {
                    passed.addAll(Argument.names(function.defaults()));
                }
                super.node(node);
            }
        }.scan(body);
    }

    boolean isEverPassed(String name) {
        return passed.contains(name);
    }

    void include(Node.Include node) {
        walk.expressions.type(node.file());
        Stream.concat(node.params().stream(), node.caching().stream())
                .forEach(argument -> walk.expressions.type(argument.value()));
        Stream.ofNullable(node.chosen()).forEach(walk.expressions::type);
        String name = Expr.text(node.file());
        Origin target = name == null ? null : walk.contract.includes.get(name);
        ComponentTypes.Declared component = target == null ? null : component(target);
        node.slots().forEach(slot -> Slots.fill(walk, slot, component));
        if (target == null) {
            walk.flow = walk.flow.open();
            return;
        }
        Flow inherited = node.inherit() ? walk.flow : Flow.of(walk.checker.globals, true);
        Map<String, DeclaredVariable> wanted = new LinkedHashMap<>();
        Set<String> assigned = new HashSet<>();
        for (Contract each :
                walk.checker.reach(target, contract -> contract.parents).values()) {
            each.signature.variables().values().stream()
                    .filter(variable -> each.surelyJava && !assigned.contains(variable.name()))
                    .forEach(variable -> wanted.putIfAbsent(variable.name(), variable));
            assigned.addAll(each.writes.all());
        }
        if (component != null) {
            // The caller's variables never stand in for a parameter.
            inherited = inherited.forget(component.variables().keySet());
            node.params().stream()
                    .filter(argument -> argument.value() instanceof Expr.Literal
                            && component.checkedAtRender().contains(argument.name()))
                    .forEach(argument -> wanted.remove(argument.name()));
        }
        node.params().stream()
                .filter(argument -> walk.checker.contract(target).formPaths.contains(argument.name()))
                .forEach(argument -> walk.forms.path(argument.value()));
        check("'" + name + "'", wanted, node.params(), inherited, component != null, node.at());
        handOver(new Callee(target, null), inherited, node.params());
        boolean widened = node.scope().isOuter();
        effects(walk.checker.reach(target, Contract::links).values(), widened);
    }

    private ComponentTypes.@Nullable Declared component(Origin target) {
        return walk.checker.reach(target, contract -> contract.parents).values().stream()
                .map(contract -> contract.component)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    void call(Node.Call node) {
        walk.expressions.type(node.name());
        node.args().forEach(argument -> walk.expressions.type(argument.value()));
        String name = Expr.text(node.name());
        if (name != null && isFunction(name)) {
            call(name, node.args(), node.at());
            return;
        } else if (name != null) {
            walk.forms.field(name, node.args());
            MessageKeys.check(walk, name, node.args());
            handOver(new Callee(null, name), walk.flow, node.args());
        }
        if (name == null || !StarterTags.NAMES.contains(name)) {
            walk.plugins.assignsUnseen(node.args());
        }
    }

    /** Tells whether this template, or one that it includes or extends, defines a function. */
    boolean isFunction(String name) {
        return reached().stream().anyMatch(contract -> contract.functions.containsKey(name));
    }

    void call(String name, List<Argument> args, Position at) {
        boolean own = walk.contract.functions.containsKey(name);
        List<Contract> owners = own
                ? List.of(walk.contract)
                : reached().stream()
                        .filter(contract -> contract.functions.containsKey(name))
                        .toList();
        if (owners.size() == 1 && owners.get(0).surelyJava) {
            check(
                    "{" + name + "}",
                    Objects.requireNonNull(owners.get(0).functions.get(name)).variables(),
                    args,
                    walk.flow,
                    false,
                    at);
        }
        handOver(new Callee(own ? walk.origin : null, name), walk.flow, args);
        effects(reached(), false);
    }

    private void check(
            String callee,
            Map<String, DeclaredVariable> wanted,
            List<Argument> args,
            Flow inherited,
            boolean converted,
            Position at) {
        Map<String, Argument> given = new HashMap<>();
        args.stream()
                .filter(argument -> argument.name() != null)
                .forEach(argument -> given.put(argument.name(), argument));
        for (DeclaredVariable variable : wanted.values()) {
            String name = variable.name();
            Argument argument = given.get(name);
            ValueType type = argument == null ? inherited.types().get(name) : walk.result.typeOf(argument.value());
            if (variable.local()) {
                continue;
            }
            if (type == null
                    && variable.required()
                    && !walk.checker.isSupplied.test(name)
                    && !Expressions.IMPLICIT.contains(name)) {
                omitted(
                        callee,
                        variable,
                        given.keySet().stream()
                                .filter(each -> !wanted.containsKey(each))
                                .toList(),
                        inherited,
                        at);
            } else if (type != null
                    && !walk.checker.compatibility.fits(MemberLookup.asVariable(type), variable.type(), converted)) {
                walk.findings()
                        .error(
                                callee + " declares $" + name + " as " + variable.type() + ", but is given "
                                        + Compatibility.describe(type),
                                argument == null ? at : Expressions.whole(argument.value()));
            }
        }
    }

    /** Without a {@code @model}, the controller may give the variable to the includer, which hands it on. */
    private void omitted(String callee, DeclaredVariable variable, List<String> surplus, Flow inherited, Position at) {
        String message = callee + " needs the variable $" + variable.name() + " (" + variable.type() + ")";
        String misspelt = Spelling.nearest(variable.name(), surplus);
        if (misspelt != null) {
            walk.findings().error(message + ", but is given '" + misspelt + "'", variable.name(), at);
        } else if (inherited.closed()) {
            walk.findings().absence(message, null, at);
        } else if (walk.contract.surelyJava) {
            walk.findings().doubt(message + ", which is neither passed nor declared here", null, at);
        }
    }

    void handOver(Callee callee, Flow inherited, List<Argument> args) {
        Map<String, ValueType> variables = inherited.variables();
        args.stream()
                .filter(argument -> argument.name() != null)
                .forEach(argument -> variables.put(argument.name(), walk.result.typeOf(argument.value())));
        walk.checker.globals.forEach((name, type) -> {
            if (!type.equals(variables.getOrDefault(name, type))) {
                walk.checker.callers.hide(callee, name);
            }
        });
        variables
                .entrySet()
                .removeIf(variable -> !variable.getValue().isFromJava()
                        || variable.getValue().equals(walk.checker.globals.get(variable.getKey())));
        walk.result.handovers.merge(callee, variables, Callee::common);
    }

    /** Forgets what some templates may assign in this one. With {@code widened}, that is all which they assign. */
    void effects(Collection<Contract> contracts, boolean widened) {
        boolean all = widened || contracts.stream().anyMatch(contract -> contract.widens);
        for (Contract contract : contracts) {
            walk.flow = walk.flow.forget(all ? contract.writes.all() : contract.writes.exported);
            walk.flow = contract.opaque || all ? walk.flow.open() : walk.flow;
        }
    }

    private Collection<Contract> reached() {
        if (reached == null) {
            reached = walk.checker.reach(walk.origin, Contract::links).values();
        }
        return reached;
    }
}
