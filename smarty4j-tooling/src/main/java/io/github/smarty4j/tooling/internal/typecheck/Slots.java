package io.github.smarty4j.tooling.internal.typecheck;

import static io.github.smarty4j.tooling.internal.types.ValueType.Special.UNKNOWN;

import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.tooling.internal.types.Compatibility;
import io.github.smarty4j.tooling.internal.types.MemberLookup;
import io.github.smarty4j.tooling.internal.types.ValueType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows the values that a component hands to the slots of its caller. */
final class Slots {
    private Slots() {}

    /** Walks the markup that fills a slot of a component, which is null if it is unknown or declares nothing. */
    static void fill(Walk walk, Node.Slot slot, ComponentTypes.@Nullable Declared component) {
        List<ValueType> handed = handed(component, slot.name());
        Flow before = walk.flow;
        walk.statements.repeat(slot.body(), () -> {
            for (int i = 0; i < slot.variables().size(); i++) {
                walk.assign(slot.variables().get(i), i < handed.size() ? handed.get(i) : UNKNOWN);
            }
            walk.statements.nodes(slot.body());
        });
        slot.variables().forEach(name -> walk.flow = walk.flow.assign(name, before.get(name)));
    }

    static void print(Walk walk, Node.Yield tag) {
        List<ValueType> wanted = handed(walk.contract.component, tag.slot());
        for (int i = 0; i < tag.values().size(); i++) {
            Expr value = tag.values().get(i).value();
            ValueType type = walk.expressions.type(value);
            if (i < wanted.size()
                    && !walk.checker.compatibility.fits(MemberLookup.asVariable(type), wanted.get(i), true)) {
                walk.findings()
                        .error(
                                "the slot '" + tag.slot() + "' is declared with " + wanted.get(i) + ", but is given "
                                        + Compatibility.describe(type),
                                Expressions.whole(value));
            }
        }
        walk.statements.repeat(tag.fallback(), () -> walk.statements.nodes(tag.fallback()));
    }

    private static List<ValueType> handed(ComponentTypes.@Nullable Declared component, String slot) {
        return component == null ? List.of() : component.slots().getOrDefault(slot, List.of());
    }
}
