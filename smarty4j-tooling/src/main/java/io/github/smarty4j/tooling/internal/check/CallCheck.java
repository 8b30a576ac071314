package io.github.smarty4j.tooling.internal.check;

import io.github.smarty4j.internal.bind.component.DeclaredParameter;
import io.github.smarty4j.internal.bind.component.FilledSlot;
import io.github.smarty4j.internal.bind.component.Signature;
import io.github.smarty4j.internal.compiler.tree.Argument;
import io.github.smarty4j.internal.compiler.tree.Diagnostics;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.TreeScanner;
import io.github.smarty4j.internal.source.Origin;
import java.util.List;

/** Holds one template's calls against what their components declare, by the rules that a render uses. */
final class CallCheck extends TreeScanner {
    private final DeclaredComponents components;
    private final Origin origin;
    private final Diagnostics diagnostics;

    CallCheck(DeclaredComponents components, Origin origin, Diagnostics diagnostics) {
        this.components = components;
        this.origin = origin;
        this.diagnostics = diagnostics;
    }

    @Override
    protected void node(Node node) {
        if (node instanceof Node.Include call) {
            Origin file = components.find(call.file(), origin, false);
            DeclaredComponents.Declared declared = file == null ? null : components.declared(file);
            if (declared != null) {
                String component = "'" + declared.origin().name() + "'";
                attributes(call, declared.signature(), component);
                slots(call, declared.signature(), component);
            }
        }
        super.node(node);
    }

    private void attributes(Node.Include call, Signature signature, String component) {
        List<Argument> given = call.params();
        List<String> names =
                given.stream().map(argument -> String.valueOf(argument.name())).toList();
        signature.checkAttributes(
                component,
                names,
                true,
                (message, index) -> diagnostics.error(
                        message, index < 0 ? call.at() : given.get(index).at()));
        for (DeclaredParameter parameter : signature.parameters()) {
            int index = names.lastIndexOf(parameter.name());
            if (index >= 0 && given.get(index).value() instanceof Expr.Literal literal) {
                String refusal = parameter.refusal(component, literal.value());
                if (refusal != null) {
                    diagnostics.error(refusal, literal.at());
                }
            }
        }
    }

    private void slots(Node.Include call, Signature signature, String component) {
        List<Node.Slot> given = call.slots();
        signature.checkSlots(
                component,
                given.stream()
                        .map(slot ->
                                new FilledSlot(slot.name(), slot.variables().size()))
                        .toList(),
                (message, index) -> diagnostics.error(
                        message, index < 0 ? call.at() : given.get(index).at()));
    }
}
