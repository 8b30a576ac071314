package io.github.smarty4j.internal.runtime;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.bind.component.CallPlan;
import io.github.smarty4j.internal.bind.component.DeclaredParameter;
import io.github.smarty4j.internal.bind.component.DeclaredSlot;
import io.github.smarty4j.internal.bind.component.FilledSlot;
import io.github.smarty4j.internal.bind.component.Signature;
import io.github.smarty4j.internal.runtime.scope.Assignments;
import io.github.smarty4j.internal.runtime.scope.IncludeSite;
import io.github.smarty4j.internal.runtime.scope.Variable;
import io.github.smarty4j.internal.runtime.scope.Variables;
import io.github.smarty4j.internal.text.WrittenText;
import io.github.smarty4j.value.Markup;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Calls components. Whether a template declares its parameters is asked here and not when its caller compiles, so either
 * can be reloaded without the other.
 */
public final class ComponentCalls {
    static final SlotSite[] NO_SLOTS = {};

    private ComponentCalls() {}

    /** Runs a call. {@code chosen} holds the numbers of the slots whose conditions hold, in nested arrays. */
    public static void call(
            Frame caller,
            @Nullable Object name,
            @Nullable Object[] values,
            @Nullable Object chosen,
            ComponentSite site) {
        if (site.function != null && caller.render.functions != null && Functions.isDefined(caller, site.function)) {
            callFunction(caller, site, site.function, values);
            return;
        }
        Frame callee = caller.find(site.include.link, name, false);
        SlotSite[] slots = chosen == null ? site.slots : choose(site.slots, chosen);
        Frame declaring = callee.declaring();
        if (declaring != null) {
            CallPlan plan = chosen == null
                    ? plan(site.include, declaring, slots)
                    : plan(declaring, site.include.names, true, site.include.texts, site.slots, slots);
            Object filled = slots.length == 0 ? CallerSlots.NONE : new CallerSlots(caller, slots);
            Includes.enter(callee, site.include, name, values).call = filled;
            bind(declaring, plan, values, slots);
            Includes.finish(callee);
        } else if (site.slots.length == 0) {
            Includes.include(caller, site.include, name, values);
        } else {
            Parts.Place place = caller.render.place;
            @Nullable Object[] all = withMarkup(caller, callee, slots, values);
            caller.render.place = place;
            Includes.include(caller, site.withMarkup, name, all);
        }
    }

    private static void callFunction(Frame caller, ComponentSite site, String function, @Nullable Object[] values) {
        int[] slots = new int[values.length];
        int count = 0;
        for (int i = 0; i < values.length; i++) {
            if (!site.flags.contains(site.include.names.get(i))) {
                slots[count] = site.include.slots[i];
                values[count++] = values[i];
            }
        }
        Functions.call(caller, function, Arrays.copyOf(slots, count), values);
    }

    private static SlotSite[] choose(SlotSite[] slots, Object chosen) {
        boolean[] taken = new boolean[slots.length];
        mark(chosen, taken);
        Map<String, SlotSite> filled = new LinkedHashMap<>();
        for (int i = 0; i < slots.length; i++) {
            if ((taken[i] || !slots[i].conditional) && filled.put(slots[i].slot.name(), slots[i]) != null) {
                throw new SmartyException("the slot '" + slots[i].slot.name() + "' is filled twice");
            }
        }
        return filled.values().toArray(NO_SLOTS);
    }

    private static void mark(@Nullable Object chosen, boolean[] taken) {
        if (chosen instanceof PhpArray more) {
            for (int i = 0; i < more.size(); i++) {
                mark(more.valueAt(i), taken);
            }
        } else {
            taken[(int) Values.integer(chosen)] = true;
        }
    }

    /** A template that declares nothing gets its slots rendered, as markup in {@code $slot} and {@code $slots}. */
    private static @Nullable Object[] withMarkup(
            Frame caller, Frame callee, SlotSite[] slots, @Nullable Object[] values) {
        @Nullable Object[] all = Arrays.copyOf(values, values.length + 2);
        PhpArray named = new PhpArray();
        for (SlotSite slot : slots) {
            if (slot.variables.length > 0) {
                throw new SmartyException(Signature.tooFew(label(callee), slot.slot, 0));
            }
            Markup markup = Markup.of(caller.capture(caller.unit.firstSlot + slot.body));
            if (slot.slot.name().equals(DeclaredSlot.DEFAULT)) {
                all[values.length] = markup;
            } else {
                caller.render.budget.reserve(Assignments.BYTES_PER_NAMED_ELEMENT);
                named.put(slot.slot.name(), markup);
            }
        }
        all[values.length + 1] = named;
        return all;
    }

    /** Returns the plan of a tag whose slots are always the same. */
    @SuppressWarnings("ReferenceEquality") // Each version of a template has its own signature.
    static CallPlan plan(IncludeSite site, Frame declaring, SlotSite[] slots) {
        CallPlan plan = site.plan;
        if (plan == null || plan.signature != declaring.unit.signature) {
            plan = plan(declaring, site.names, true, site.texts, slots, slots);
            site.plan = plan;
        }
        return plan;
    }

    /** A slot that the component lacks is an error even if its condition does not hold. */
    static CallPlan plan(
            Frame declaring,
            List<String> names,
            boolean written,
            Map<String, WrittenText> texts,
            SlotSite[] all,
            SlotSite[] chosen) {
        Signature signature = Objects.requireNonNull(declaring.unit.signature);
        long declared = signature.parameters().size() + signature.slots().size() + 1L;
        declaring.render.budget.work(declared * (names.size() + all.length + 1));
        if (all.length > chosen.length) {
            signature.checkSlots(label(declaring), filled(all), CallPlan.FAIL);
        }
        return new CallPlan(signature, label(declaring), names, written, texts, filled(chosen));
    }

    private static List<FilledSlot> filled(SlotSite[] slots) {
        List<FilledSlot> filled = new ArrayList<>();
        for (SlotSite slot : slots) {
            filled.add(slot.slot);
        }
        return filled;
    }

    private static String label(Frame frame) {
        return "'" + frame.unit.origin().name() + "'";
    }

    /** Sets the variables of {@link Signature#variables}, which are the first of their template. */
    static void bind(Frame declaring, CallPlan plan, @Nullable Object[] values, SlotSite[] slots) {
        if (plan.spreads) {
            bindNamed(declaring, plan.spread(values, declaring.render.context), false, slots);
            return;
        }
        Variables variables = declaring.render.variables;
        int next = 0;
        for (; next < plan.parameterCount(); next++) {
            variables.assign(declaring.slots[next], plan.argument(next, values));
        }
        if (plan.signature.bag() != null) {
            PhpArray bag = plan.bag(values, declaring.render.context);
            declaring.render.budget.reserve((long) Assignments.BYTES_PER_NAMED_ELEMENT * bag.size());
            variables.assign(declaring.slots[next++], bag);
        }
        if (plan.filled != null) {
            variables.assign(declaring.slots[next], plan.filled);
        }
    }

    static void bindNamed(Frame declaring, PhpArray attributes, boolean written, SlotSite[] slots) {
        List<String> names = new ArrayList<>();
        for (int i = 0; i < attributes.size(); i++) {
            names.add(Values.string(attributes.keyAt(i)));
        }
        bind(
                declaring,
                plan(declaring, names, written, Map.of(), slots, slots),
                attributes.values().toArray(),
                slots);
    }

    /**
     * Gives a component that no tag has called, such as a page, its parameters from the variables that it sees. Only if
     * the {@code whole} of it is to run must it have all that it requires.
     */
    static void bindVisible(Frame declaring, boolean whole) {
        Signature signature = Objects.requireNonNull(declaring.unit.signature);
        Variables variables = declaring.render.variables;
        variables.level.call = CallerSlots.NONE;
        if (whole) {
            signature.checkSlots(label(declaring), List.of(), CallPlan.FAIL);
        }
        for (int i = 0; i < signature.variables().size(); i++) {
            Variable variable = declaring.slots[i];
            if (i < signature.parameters().size()) {
                settle(signature.parameters().get(i), variable, declaring, whole);
            } else if (variable.name.equals(Signature.SLOTS)) {
                variables.assign(variable, CallPlan.filled(signature, List.of()));
            } else if (!variable.isSet()) {
                variables.assign(variable, new PhpArray());
            }
        }
    }

    /** A supplier is not called, nor a nocache variable read, only to be checked. */
    private static void settle(DeclaredParameter parameter, Variable variable, Frame declaring, boolean whole) {
        String component = label(declaring);
        if (!variable.isSet() && !parameter.optional()) {
            if (whole) {
                throw new SmartyException(Signature.missing(component, parameter));
            }
        } else if (!variable.isPending()) {
            parameter.check(component, variable.get());
            if (Values.plain(variable.get()) == null) {
                declaring.render.variables.assign(variable, parameter.literal());
            }
        }
    }
}
