package io.github.smarty4j.internal.runtime;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.runtime.scope.VariableScope;
import io.github.smarty4j.internal.runtime.scope.Variables;
import io.github.smarty4j.internal.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The template functions of a render. A call takes the definition in the nearest running template, or else the first
 * that the render met: those of an included file stay callable after it.
 */
public final class Functions {
    private final Map<String, Frame> firstDefined = new HashMap<>();

    public void declare(Frame frame) {
        for (String name : frame.unit.functions.keySet()) {
            firstDefined.putIfAbsent(name, frame);
        }
    }

    /** Notes a template's functions, and fails at once at a tag that nothing has defined or is going to. */
    void enter(Frame frame) {
        declare(frame);
        for (CompiledTemplate.LateTag tag : frame.unit.lateTags) {
            if (!firstDefined.containsKey(tag.name()) && !mayBeDefinedLater(tag.name(), frame)) {
                throw unknown(tag, frame);
            }
        }
    }

    /** Looks ahead into all that a template includes or extends. */
    private static boolean mayBeDefinedLater(String name, Frame frame) {
        List<CompiledTemplate> reached = new ArrayList<>(List.of(frame.unit));
        for (int i = 0; i < reached.size(); i++) {
            CompiledTemplate from = reached.get(i);
            for (CompiledTemplate.Reference reference : from.references) {
                if (reference.name() == null) {
                    return true;
                }
                try {
                    CompiledTemplate unit = frame.render.host.template(reference.name(), from, reference.extending());
                    if (unit.functions.containsKey(name)) {
                        return true;
                    } else if (!reached.contains(unit)) {
                        reached.add(unit);
                    }
                } catch (SmartyException e) {
                    // It may be the one, and its own failure says more, if the render gets that far.
                    return true;
                }
            }
        }
        return false;
    }

    private SmartyException unknown(CompiledTemplate.LateTag tag, Frame frame) {
        List<String> known = new ArrayList<>(firstDefined.keySet());
        known.addAll(frame.render.host.registrations().tagNames());
        if (frame.render.host.access().permissions().allowsComponentTags()) {
            known.addAll(frame.render.host.templates().componentNames());
        }
        return frame.unit.unknown(tag, known);
    }

    /** Tells whether a template function of this name has been met. */
    public static boolean isDefined(Frame caller, String name) {
        return caller.render.functions().firstDefined.containsKey(name);
    }

    /** {@code {call}}, with the values of the caller's variables in {@code slots}. */
    public static void call(Frame caller, String name, int[] slots, @Nullable Object[] values) {
        Variables variables = caller.render.variables;
        Frame owner = caller;
        TemplateFunction function = caller.equals(Frame.of(variables.level)) ? caller.unit.functions.get(name) : null;
        if (function == null) {
            owner = caller.render.functions().owner(name, caller);
            function = Objects.requireNonNull(owner.unit.functions.get(name));
        }
        @Nullable
        Object[] defaults = function.defaults < 0
                ? function.constants
                : (Object[]) Objects.requireNonNull(owner.run(function.defaults));
        variables.enterFunction();
        for (int i = 0; i < function.slots.length; i++) {
            variables.assign(owner.slots[function.slots[i]], defaults[i]);
        }
        for (int i = 0; i < slots.length; i++) {
            variables.assign(caller.slots[slots[i]], values[i]);
        }
        owner.show(function.body);
        variables.leave();
    }

    private Frame owner(String name, Frame caller) {
        for (VariableScope level = caller.render.variables.level; level != null; level = level.template.outer) {
            Frame frame = Frame.of(level);
            if (frame != null && frame.unit.functions.containsKey(name)) {
                return frame;
            }
        }
        Frame frame = firstDefined.get(name);
        if (frame == null) {
            for (CompiledTemplate.LateTag tag : caller.unit.lateTags) {
                if (tag.name().equals(name)) {
                    throw unknown(tag, caller);
                }
            }
            throw new SmartyException(
                    "unknown template function '" + name + "'" + Spelling.hint(name, firstDefined.keySet()));
        }
        return frame;
    }
}
