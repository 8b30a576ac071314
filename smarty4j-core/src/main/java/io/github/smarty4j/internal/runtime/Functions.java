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

    /** Notes a template's functions, and makes sure that each tag it leaves to its includers is defined by now. */
    void enter(Frame frame) {
        CompiledTemplate unit = frame.unit;
        declare(frame);
        for (CompiledTemplate.LateTag tag : unit.lateTags) {
            if (!firstDefined.containsKey(tag.name())) {
                List<String> known = new ArrayList<>(firstDefined.keySet());
                known.addAll(frame.render.host.registrations().tagNames());
                throw unit.unknown(tag, known);
            }
        }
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
            owner = caller.render.functions().owner(name, variables.level);
            function = Objects.requireNonNull(owner.unit.functions.get(name));
        }
        @Nullable
        Object[] defaults =
                function.slots.length == 0 ? values : (Object[]) Objects.requireNonNull(owner.run(function.defaults));
        variables.enterFunction();
        for (int i = 0; i < function.slots.length; i++) {
            variables.assign(owner.slots[function.slots[i]], defaults[i]);
        }
        for (int i = 0; i < slots.length; i++) {
            variables.assign(caller.slots[slots[i]], values[i]);
        }
        owner.run(function.body);
        variables.leave();
    }

    private Frame owner(String name, VariableScope from) {
        for (VariableScope level = from; level != null; level = level.template.outer) {
            Frame frame = Frame.of(level);
            if (frame != null && frame.unit.functions.containsKey(name)) {
                return frame;
            }
        }
        Frame frame = firstDefined.get(name);
        if (frame == null) {
            throw new SmartyException(
                    "unknown template function '" + name + "'" + Spelling.hint(name, firstDefined.keySet()));
        }
        return frame;
    }
}
