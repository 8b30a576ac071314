package io.github.smarty4j.tooling.internal.typecheck;

import static io.github.smarty4j.tooling.internal.types.ValueType.Special.UNKNOWN;

import io.github.smarty4j.internal.bind.component.DeclaredParameter;
import io.github.smarty4j.internal.bind.component.DeclaredSlot;
import io.github.smarty4j.internal.bind.component.ParameterType;
import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.tooling.internal.types.ClassPath;
import io.github.smarty4j.tooling.internal.types.TypeSyntax;
import io.github.smarty4j.tooling.internal.types.ValueType;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The types in a component's {@code {params}} and {@code {slots}}. What a call lacks or misnames is checked elsewhere. */
final class ComponentTypes {
    /**
     * What they say.
     *
     * @param variables those that a call sets
     * @param checkedAtRender the parameters whose literal values a render's own rules judge
     * @param slots for each, the values that are handed to it
     */
    record Declared(
            Map<String, DeclaredVariable> variables, Set<String> checkedAtRender, Map<String, List<ValueType>> slots) {}

    private final Map<String, DeclaredVariable> variables = new LinkedHashMap<>();
    private final Set<String> checkedAtRender = new HashSet<>();
    private final Map<String, List<ValueType>> slots = new HashMap<>();
    private final Document document;
    private final ClassPath classes;
    private final Findings findings;

    private ComponentTypes(Document document, ClassPath classes, Findings findings) {
        this.document = document;
        this.classes = classes;
        this.findings = findings;
    }

    /** Returns null for a template that declares nothing. */
    static @Nullable Declared of(Document document, ClassPath classes, Findings findings) {
        ComponentTypes types = new ComponentTypes(document, classes, findings);
        document.body().forEach(types::read);
        boolean declares = !types.variables.isEmpty();
        return declares ? new Declared(types.variables, types.checkedAtRender, types.slots) : null;
    }

    private void read(Node node) {
        if (node instanceof Node.Parameters tag) {
            for (DeclaredParameter parameter : tag.declared()) {
                declare(parameter.name(), type(parameter, tag), tag);
                if (parameter.type().checked() != ParameterType.Checked.NOTHING) {
                    checkedAtRender.add(parameter.name());
                }
            }
            if (tag.bag() != null) {
                declare(tag.bag(), UNKNOWN, tag);
            }
        } else if (node instanceof Node.Slots tag) {
            for (DeclaredSlot slot : tag.declared()) {
                slots.put(
                        slot.name(),
                        slot.values().stream().map(value -> type(value, tag)).toList());
            }
            if (!variables.containsKey("slots")) {
                declare("slots", UNKNOWN, tag);
            }
        }
    }

    private void declare(String name, ValueType type, Node tag) {
        variables.put(name, new DeclaredVariable(name, type, false, false, place(name, tag)));
    }

    private ValueType type(DeclaredParameter parameter, Node tag) {
        String java = switch (parameter.type().checked()) {
            case NOTHING -> parameter.type().text();
            case STRING -> "String";
            case INT -> "long";
            case FLOAT -> "Number";
            case BOOL, ARRAY, CHOICE -> "";
        };
        TypeSyntax.Written written = TypeSyntax.read(java.replace('\n', ' '), classes);
        written.missing()
                .forEach(name -> findings.absence("unknown class '" + name + "'", null, place(parameter.name(), tag)));
        return written.type();
    }

    private Position place(String variable, Node tag) {
        return document.names().stream()
                .filter(name -> name.tag() == tag.at().caret()
                        && name.attribute().equals("var")
                        && name.text().equals(variable))
                .map(Document.FixedName::at)
                .findFirst()
                .orElse(tag.at());
    }
}
