package io.github.smarty4j.cli;

import io.github.smarty4j.tooling.internal.check.Need;
import io.github.smarty4j.tooling.internal.check.Place;
import io.github.smarty4j.tooling.internal.check.Use;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The parameters that accept every one of a plugin's calls. */
final class StubParameters {
    /** Beyond this many, the rarer attributes are left to a map, and further arguments to an array. */
    private static final int MOST = 8;

    /** The engine handles these itself. */
    private static final Set<String> ENGINE_ATTRIBUTES = Set.of("assign", "nofilter");

    private final int calls;
    private final List<Slot> positional = new ArrayList<>();
    private final Map<String, Slot> named = new LinkedHashMap<>();

    StubParameters(List<Use> uses) {
        this.calls = uses.size();
        for (Use use : uses) {
            int position = 0;
            for (Use.Operand operand : use.operands()) {
                if (operand.name() == null) {
                    if (position == positional.size()) {
                        positional.add(new Slot());
                    }
                    positional.get(position++).add(operand, use);
                } else if (use.kind() == Need.Kind.MODIFIER || !ENGINE_ATTRIBUTES.contains(operand.name())) {
                    named.computeIfAbsent(operand.name(), name -> new Slot()).add(operand, use);
                }
            }
        }
    }

    /** Declares the parameters, with the positional ones first, since such arguments fill the first that are free. */
    List<String> parameters(boolean modifier) {
        Identifiers names = new Identifiers(List.of("body", "others", "more"));
        Map<String, String> attributes = new LinkedHashMap<>();
        named.entrySet().stream()
                .sorted(Comparator.comparingInt(attribute -> -attribute.getValue().count))
                .limit(MOST)
                .forEach(attribute -> attributes.put(attribute.getKey(), names.member(attribute.getKey())));
        List<String> parameters = new ArrayList<>();
        boolean varargs = positional.size() > MOST && named.isEmpty();
        for (int i = 0; i < (varargs ? MOST : positional.size()); i++) {
            String name = modifier && i == 0 ? "value" : "argument" + (modifier ? i : i + 1);
            parameters.add(positional.get(i).type(calls) + " "
                    + names.member(named.containsKey(name) ? "positional_" + name : name));
        }
        attributes.forEach((attribute, name) -> parameters.add("@Attribute(" + Skeleton.quote(attribute) + ") "
                + Objects.requireNonNull(named.get(attribute)).type(calls) + " " + name));
        if (named.size() > MOST) {
            parameters.add("@OtherAttributes Map<String, Object> others");
        }
        if (varargs) {
            parameters.add("Object... more");
        }
        return parameters;
    }

    /** What the calls pass in one position, or under one name. */
    private static final class Slot {
        private final Set<Class<?>> types = new HashSet<>();
        private int count;
        private boolean nullable;
        private @Nullable Place last;

        void add(Use.Operand operand, Use use) {
            types.add(operand.type());
            nullable |= operand.nullable();
            count += use.place().equals(last) ? 0 : 1;
            last = use.place();
        }

        String type(int calls) {
            Class<?> type = types.size() == 1 ? types.iterator().next() : Object.class;
            String parameters = type == List.class ? "<Object>" : type == Map.class ? "<String, Object>" : "";
            return count < calls || nullable
                    ? "@Nullable " + type.getSimpleName() + parameters
                    : MethodType.methodType(type).unwrap().returnType().getSimpleName() + parameters;
        }
    }
}
