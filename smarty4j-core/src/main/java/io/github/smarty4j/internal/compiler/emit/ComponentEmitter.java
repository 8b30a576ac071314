package io.github.smarty4j.internal.compiler.emit;

import io.github.smarty4j.internal.bind.component.Signature;
import io.github.smarty4j.internal.compiler.tree.Argument;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.runtime.AttributeSite;
import io.github.smarty4j.internal.runtime.AttributeWriter;
import io.github.smarty4j.internal.runtime.CallerSlots;
import io.github.smarty4j.internal.runtime.ComponentCalls;
import io.github.smarty4j.internal.runtime.ComponentSite;
import io.github.smarty4j.internal.runtime.SlotSite;
import io.github.smarty4j.internal.runtime.ValuePrinter;
import io.github.smarty4j.internal.runtime.scope.IncludeSite;
import io.github.smarty4j.internal.text.WrittenText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Emits the calls of components, and the tags that stand in them. */
final class ComponentEmitter {
    private ComponentEmitter() {}

    static void call(MethodCode code, Node.Include node, IncludeSite include) {
        TemplateCode template = code.template;
        code.frame();
        ExpressionEmitter.object(code, node.file());
        ExpressionEmitter.array(code, ExpressionEmitter.values(node.params()));
        ExpressionEmitter.objectOrNull(code, node.chosen());
        List<SlotSite> slots = new ArrayList<>();
        for (Node.Slot slot : node.slots()) {
            int[] variables = Composition.slots(template, slot.variables());
            slots.add(new SlotSite(slot.name(), template.slotBody(slot), variables, slot.conditional()));
        }
        List<String> names = new ArrayList<>(include.names);
        if (!slots.isEmpty()) {
            Collections.addAll(names, "slot", "slots");
        }
        Node.OwnTag tag = node.tag();
        code.constant(
                new ComponentSite(
                        include,
                        Composition.site(template, node, include.link, names),
                        slots,
                        tag == null || tag.paired() ? null : tag.name(),
                        tag == null ? Set.of() : tag.flags()),
                ComponentSite.class);
        Composition.place(code, node.at());
        code.call(ComponentCalls.class, "call");
    }

    static void slot(MethodCode code, Node.Yield node) {
        code.frame();
        code.push(node.slot());
        ExpressionEmitter.array(code, ExpressionEmitter.values(node.values()));
        code.push(node.fallback().isEmpty() ? -1 : code.template.section("fallback_" + node.slot(), node.fallback()));
        Composition.place(code, node.at());
        code.call(CallerSlots.class, "print");
    }

    /** Finds the attributes whose text is written out, also in an array of attributes. A later one takes their place. */
    static Map<String, WrittenText> texts(List<Argument> args) {
        Map<String, WrittenText> texts = new HashMap<>();
        for (Argument argument : args) {
            boolean spreads = argument.name() == null || argument.name().equals(Signature.SPREAD);
            if (spreads && argument.value() instanceof Expr.ArrayLiteral array) {
                for (Expr.Entry entry : array.entries()) {
                    note(Expr.text(entry.key()), entry.value(), texts);
                }
            } else {
                note(argument.name(), argument.value(), texts);
            }
        }
        return texts;
    }

    private static void note(@Nullable String name, Expr value, Map<String, WrittenText> texts) {
        String text = Expr.text(value);
        if (name != null && text != null) {
            texts.put(name, new WrittenText(text));
        } else if (name != null) {
            texts.remove(name);
        }
    }

    /** Outside a component, the tag gives way to a template function of its name, which an includer may define. */
    static void attributes(MethodCode code, Node.HtmlAttributes node) {
        if (code.template.outline.signature() != null
                || Argument.names(node.args()).contains(null)) {
            print(code, node);
        } else {
            Node.Call function =
                    new Node.Call(new Expr.Literal("attrs", node.at()), node.args(), null, false, node.at());
            TagEmitter.unlessDefined(code, function, () -> print(code, node));
        }
    }

    private static void print(MethodCode code, Node.HtmlAttributes node) {
        code.render();
        code.constant(new AttributeSite(Argument.names(node.args()), texts(node.args())), AttributeSite.class);
        ExpressionEmitter.array(code, ExpressionEmitter.values(node.args()));
        code.constant(code.template.printer(node.at()), ValuePrinter.class);
        code.at(node.at());
        code.call(AttributeWriter.class, "print");
    }
}
