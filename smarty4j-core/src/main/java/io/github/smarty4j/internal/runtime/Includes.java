package io.github.smarty4j.internal.runtime;

import io.github.smarty4j.internal.bind.component.CallPlan;
import io.github.smarty4j.internal.runtime.scope.Deferred;
import io.github.smarty4j.internal.runtime.scope.IncludeSite;
import io.github.smarty4j.internal.runtime.scope.Reach;
import io.github.smarty4j.internal.runtime.scope.VariableScope;
import io.github.smarty4j.internal.runtime.scope.Variables;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs one template from another. */
public final class Includes {
    private Includes() {}

    /** {@code {include}}. */
    public static void include(Frame caller, IncludeSite site, @Nullable Object name, @Nullable Object[] values) {
        Frame callee = caller.find(site.link, name, false);
        Frame declaring = callee.declaring();
        if (declaring != null) {
            CallPlan plan = ComponentCalls.plan(site, declaring, ComponentCalls.NO_SLOTS);
            enter(callee, site, name, values).call = CallerSlots.NONE;
            ComponentCalls.bind(declaring, plan, values, ComponentCalls.NO_SLOTS);
        } else {
            enter(callee, site, name, values);
            int[] slots = site.slots;
            for (int i = 0; i < slots.length; i++) {
                caller.render.variables.assign(caller.slots[slots[i]], values[i]);
            }
        }
        finish(callee);
    }

    static VariableScope enter(Frame callee, IncludeSite site, @Nullable Object name, @Nullable Object[] values) {
        Variables variables = callee.render.variables;
        VariableScope level = variables.enterTemplate(callee, site.reach);
        level.site = site;
        level.includedAs = site.computed ? name : null;
        level.parameters = values;
        if (!site.inherit) {
            variables.hideCallers();
        }
        return level;
    }

    /** Includes a template with parameters that are known only at run time. */
    public static void include(
            Render render, CompiledTemplate unit, Map<String, ? extends @Nullable Object> parameters) {
        Frame callee = render.frame(unit);
        VariableScope level = render.variables.enterTemplate(callee, Reach.DEFAULT);
        List<String> names = new ArrayList<>(parameters.keySet());
        @Nullable Object[] values = new Object[names.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = Deferred.of(parameters.get(names.get(i)));
            render.variables.assign(render.variables.named(names.get(i)), values[i]);
        }
        level.site = new IncludeSite(-1, names, new int[0], Reach.DEFAULT, true, false, Map.of());
        level.includedAs = null;
        level.parameters = values;
        Frame declaring = callee.declaring();
        if (declaring != null) {
            level.call = CallerSlots.NONE;
            ComponentCalls.bindNamed(declaring, parameters(render), true, ComponentCalls.NO_SLOTS);
        }
        finish(callee);
    }

    /** {@code {eval}}. */
    public static void evaluate(Frame caller, @Nullable Object source) {
        Render render = caller.render;
        include(render, render.host.evaluated(Values.string(source)), Map.of());
    }

    public static void page(Frame frame) {
        frame.render.place = frame.render.pagePlace;
        VariableScope level = frame.render.variables.enterTemplate(frame, Reach.DEFAULT);
        level.site = null;
        level.parameters = null;
        if (frame.unit.signature != null) {
            ComponentCalls.bindVisible(frame, true);
        }
        compose(frame);
        frame.render.noteAssigned();
        frame.render.variables.leave();
    }

    /** Runs the parent of a template that has declared its blocks. It sees the child's include parameters. */
    static void parent(Frame parent) {
        Variables variables = parent.render.variables;
        VariableScope child = variables.level.template;
        VariableScope level = variables.enterTemplate(parent, Reach.DEFAULT);
        level.site = child.site;
        level.includedAs = "";
        level.parameters = child.parameters;
        level.call = child.call;
        if (child.call == null && parent.unit.signature != null) {
            ComponentCalls.bindVisible(parent, true);
        }
        run(parent);
        if (level.site == null) {
            parent.render.noteAssigned();
        }
        variables.leave();
    }

    static void finish(Frame callee) {
        compose(callee);
        callee.render.variables.leave();
    }

    /** An included template that extends another composes a page of its own. Any other joins its includer's. */
    private static void compose(Frame callee) {
        Render render = callee.render;
        Inheritance outer = render.inheritance;
        if (callee.unit.child && (outer == null || !outer.isCollecting())) {
            render.inheritance = null;
            run(callee);
            render.inheritance = outer;
        } else {
            run(callee);
        }
    }

    private static void run(Frame frame) {
        CompiledTemplate unit = frame.unit;
        if (!unit.functions.isEmpty() || !unit.lateTags.isEmpty()) {
            frame.render.functions().enter(frame);
        }
        RenderListener listener = frame.render.listener;
        if (listener == null) {
            frame.show(0);
            return;
        }
        boolean included = frame.render.variables.level.site != null;
        listener.entered(unit);
        try {
            frame.show(0);
        } finally {
            listener.left(included);
        }
    }

    /** {@code $smarty.include}. */
    public static PhpArray parameters(Render render) {
        VariableScope level = render.variables.level.template;
        PhpArray all = new PhpArray();
        if (level.site != null && level.parameters != null) {
            for (int i = 0; i < level.parameters.length; i++) {
                Object value = level.parameters[i];
                all.put(level.site.names.get(i), value instanceof Deferred deferred ? deferred.get() : value);
            }
        }
        return all;
    }

    /** {@code {local}}. */
    public static void local(Frame frame, int[] slots) {
        PhpArray parameters = parameters(frame.render);
        for (int slot : slots) {
            frame.render.variables.assign(frame.slots[slot], parameters.get(frame.slots[slot].name), Reach.LOCAL);
        }
    }
}
