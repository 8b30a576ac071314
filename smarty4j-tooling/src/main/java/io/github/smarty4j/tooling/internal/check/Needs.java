package io.github.smarty4j.tooling.internal.check;

import io.github.smarty4j.internal.access.EngineAccess;
import io.github.smarty4j.internal.registry.Registrations;
import io.github.smarty4j.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Groups the uses of unknown names. */
final class Needs {
    /** A name that is used more often than this is no slip of the keyboard. */
    private static final int MOST_SLIPS = 3;

    private final EngineAccess engine;
    private final Registrations registrations;
    private final Set<String> supplied;
    private final Set<String> functions = new HashSet<>();
    private final Map<Need.Kind, Map<String, Set<Use>>> uses = new EnumMap<>(Need.Kind.class);

    Needs(EngineAccess engine, Set<String> supplied) {
        this.engine = engine;
        this.registrations = engine.registrations();
        this.supplied = supplied;
    }

    boolean isSupplied(String name) {
        return supplied.contains(name);
    }

    /** Accepts the names of template functions as tags from now on. */
    void addFunctions(Set<String> names) {
        functions.addAll(names);
    }

    void add(Use use) {
        if (!isSupplied(use.name()) && !(use.kind() == Need.Kind.TAG && functions.contains(use.name()))) {
            uses.computeIfAbsent(use.kind(), kind -> new HashMap<>())
                    .computeIfAbsent(use.name(), name -> new TreeSet<>(Comparator.comparing(Use::place)))
                    .add(use);
        }
    }

    List<Need> list() {
        List<Need> needs = new ArrayList<>();
        uses.forEach((kind, names) -> {
            Set<String> known = known(kind);
            names.forEach((name, all) -> needs.add(
                    new Need(kind, name, List.copyOf(all), all.size() > MOST_SLIPS ? null : nearest(name, known))));
        });
        needs.sort(Comparator.comparing(Need::kind)
                .thenComparingInt(need -> -need.uses().size())
                .thenComparing(Need::name));
        return List.copyOf(needs);
    }

    /** Most of these names are real plugins, so a suggestion must be likelier here than in one of the engine's errors. */
    private static @Nullable String nearest(String name, Set<String> known) {
        return Spelling.nearest(
                name,
                known.stream()
                        .filter(other -> name.length() > 2 && other.regionMatches(true, 0, name, 0, 1))
                        .toList());
    }

    private Set<String> known(Need.Kind kind) {
        Set<String> known = new HashSet<>(supplied);
        switch (kind) {
            case TAG, BLOCK -> {
                known.addAll(registrations.tagNames());
                known.addAll(EngineAccess.ownTags());
                known.addAll(functions);
                known.addAll(engine.templates().componentNames());
            }
            case MODIFIER -> known.addAll(registrations.modifierNames());
            case STATIC_CLASS -> known.addAll(registrations.classAliases());
            case OBJECT -> known.addAll(registrations.objectNames());
            case RESOURCE -> known.addAll(registrations.resourceTypes());
            case CONSTANT, INSERT, STREAM -> {}
        }
        return known;
    }
}
