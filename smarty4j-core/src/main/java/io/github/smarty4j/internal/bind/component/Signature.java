package io.github.smarty4j.internal.bind.component;

import io.github.smarty4j.internal.text.Spelling;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a component declares. A render and the check both ask it what is wrong with a call, so they cannot disagree.
 *
 * @param bag the variable that takes the undeclared attributes; null if there may be none
 */
public record Signature(
        List<DeclaredParameter> parameters, @Nullable String bag, List<DeclaredSlot> slots) {
    /** The attribute whose array holds more attributes. */
    public static final String SPREAD = "attrs";

    /** The variable that tells which slots are filled. */
    public static final String SLOTS = "slots";

    /** Hears what is wrong with a call. */
    @FunctionalInterface
    public interface Faults {
        /** Takes the number of the attribute or slot that is at fault, or -1 for one that is missing. */
        void report(String message, int index);
    }

    /** The variables that a call sets: the parameters, then the bag if there is one, then {@code $slots} if it is set. */
    public List<String> variables() {
        List<String> names = parameterNames();
        if (bag != null) {
            names.add(bag);
        }
        if (!slots.isEmpty() && !names.contains(SLOTS)) {
            names.add(SLOTS);
        }
        return names;
    }

    List<String> parameterNames() {
        List<String> names = new ArrayList<>();
        for (DeclaredParameter parameter : parameters) {
            names.add(parameter.name());
        }
        return names;
    }

    public @Nullable DeclaredSlot slot(String name) {
        for (DeclaredSlot slot : slots) {
            if (slot.name().equals(name)) {
                return slot;
            }
        }
        return null;
    }

    /** Tells whether a call with these attributes hands on an array of more. */
    public boolean spreads(List<String> names) {
        return names.contains(SPREAD) && !parameterNames().contains(SPREAD);
    }

    /**
     * Checks the names of a call's attributes.
     *
     * @param written false for names that come from an array, which the bag takes whatever they look like
     */
    public void checkAttributes(String component, List<String> names, boolean written, Faults faults) {
        List<String> declared = parameterNames();
        Set<String> accounted = new HashSet<>(names);
        boolean spreads = written && spreads(names);
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            if (declared.contains(name) || (spreads && name.equals(SPREAD)) || (bag != null && !written)) {
                continue;
            }
            String meant = bag == null ? Spelling.nearest(name, declared) : AttributeNames.meant(name, declared);
            if (bag == null || meant != null) {
                faults.report(component + " has no parameter " + Spelling.quote(name) + advice(meant, declared), i);
                accounted.add(meant);
            }
        }
        for (DeclaredParameter parameter : parameters) {
            if (!spreads && !parameter.optional() && !accounted.contains(parameter.name())) {
                faults.report(missing(component, parameter), -1);
            }
        }
    }

    public static String missing(String component, DeclaredParameter parameter) {
        return component + " needs the parameter '" + parameter.name() + "'";
    }

    /** Checks the slots that a call fills. */
    public void checkSlots(String component, List<FilledSlot> filled, Faults faults) {
        List<String> declared = new ArrayList<>();
        for (DeclaredSlot slot : slots) {
            declared.add(slot.name());
        }
        Set<String> accounted = new HashSet<>();
        for (int i = 0; i < filled.size(); i++) {
            String name = filled.get(i).name();
            DeclaredSlot slot = slot(name);
            accounted.add(name);
            if (slot == null && name.equals(DeclaredSlot.DEFAULT)) {
                faults.report(component + " takes no body outside its slots" + advice(null, declared), i);
            } else if (slot == null) {
                String meant = Spelling.nearest(name, declared);
                faults.report(component + " has no slot " + Spelling.quote(name) + advice(meant, declared), i);
                accounted.add(meant);
            } else if (filled.get(i).values() > slot.values().size()) {
                faults.report(tooFew(component, filled.get(i), slot.values().size()), i);
            }
        }
        for (DeclaredSlot slot : slots) {
            if (!slot.optional() && !accounted.contains(slot.name())) {
                boolean body = slot.name().equals(DeclaredSlot.DEFAULT);
                faults.report(component + " needs " + (body ? "a body" : "the slot '" + slot.name() + "'"), -1);
            }
        }
    }

    public static String tooFew(String component, FilledSlot slot, int handed) {
        return component + " hands " + handed + (handed == 1 ? " value" : " values") + " to the slot '" + slot.name()
                + "', not " + slot.values();
    }

    private static String advice(@Nullable String meant, List<String> declared) {
        if (meant != null) {
            return Spelling.hint(meant);
        }
        return declared.isEmpty() ? "" : "; it has " + String.join(", ", declared);
    }
}
