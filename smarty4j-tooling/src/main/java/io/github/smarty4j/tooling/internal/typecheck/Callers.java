package io.github.smarty4j.tooling.internal.typecheck;

import io.github.smarty4j.internal.source.Origin;
import io.github.smarty4j.tooling.internal.types.ValueType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The types that all known callers of a template or function agree on, for the variables that it does not declare. */
final class Callers {
    private final Map<Origin, Set<Callee>> callees = new HashMap<>();
    private final Map<Callee, Map<Origin, Map<String, ValueType>>> given = new HashMap<>();
    private final Set<Callee> changed = new HashSet<>();

    /** It changes only between rounds, so that a result does not depend on the order of the checks. */
    private final Map<Callee, Map<String, ValueType>> published = new ConcurrentHashMap<>();

    /** The globals for which some caller gives a variable of its own. */
    private final Map<Callee, Set<String>> hidden = new HashMap<>();

    private final List<Callee> news = new ArrayList<>();

    synchronized void hide(Callee callee, String global) {
        if (hidden.computeIfAbsent(callee, key -> new HashSet<>()).add(global)) {
            news.add(callee);
        }
    }

    synchronized Set<String> hiddenGlobals(Origin template, @Nullable String function) {
        return Stream.of(new Callee(template, null), new Callee(template, function), new Callee(null, function))
                .flatMap(callee -> hidden.getOrDefault(callee, Set.of()).stream())
                .collect(Collectors.toSet());
    }

    synchronized void record(Origin caller, Map<Callee, Map<String, ValueType>> handovers) {
        Set<Callee> before = callees.put(caller, handovers.keySet());
        for (Callee dropped : before == null ? Set.<Callee>of() : before) {
            if (!handovers.containsKey(dropped)) {
                callersOf(dropped).remove(caller);
                changed.add(dropped);
            }
        }
        handovers.forEach((callee, variables) -> {
            if (!variables.equals(callersOf(callee).put(caller, variables))) {
                changed.add(callee);
            }
        });
    }

    /** Returns those of which something else is known than before. */
    synchronized List<Callee> publish() {
        for (Callee callee : changed) {
            Map<String, ValueType> common =
                    callersOf(callee).values().stream().reduce(Callee::common).orElse(null);
            Map<String, ValueType> before = common == null ? published.remove(callee) : published.put(callee, common);
            if (!Objects.requireNonNullElse(before, Map.of()).equals(Objects.requireNonNullElse(common, Map.of()))) {
                news.add(callee);
            }
        }
        changed.clear();
        List<Callee> all = List.copyOf(news);
        news.clear();
        return all;
    }

    Map<String, ValueType> variables(Origin template, @Nullable String function) {
        return Stream.of(new Callee(template, function), new Callee(null, function))
                .map(published::get)
                .filter(Objects::nonNull)
                .reduce(Callee::common)
                .orElse(Map.of());
    }

    /** Tells whether they know anything of a template or of one of its functions. */
    boolean tellOf(Origin template, Set<String> functions) {
        return !variables(template, null).isEmpty()
                || functions.stream()
                        .anyMatch(function -> !variables(template, function).isEmpty());
    }

    private Map<Origin, Map<String, ValueType>> callersOf(Callee callee) {
        return given.computeIfAbsent(callee, key -> new HashMap<>());
    }
}
