package io.github.smarty4j.internal.runtime.scope;

import io.github.smarty4j.internal.source.ConfigFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The config files that running scopes have loaded. A file may hold thousands of values of which a page reads a few, so
 * a value is bound only once its variable exists.
 */
final class ConfigLoads {
    /** So many files are searched for each new variable; beyond that, all their values are bound. */
    private static final int MOST_WAITING = 16;

    private final Variables variables;
    private final List<Load> waiting = new ArrayList<>();

    private record Load(VariableScope scope, int serial, ConfigFile file, List<String> sections) {}

    ConfigLoads(Variables variables) {
        this.variables = variables;
    }

    void add(VariableScope scope, ConfigFile file, List<String> sections, List<Variable> existing) {
        dropEnded();
        if (waiting.size() == MOST_WAITING) {
            bindAll();
        }
        Load load = new Load(scope, scope.serial, file, sections);
        waiting.add(load);
        variables.budget.work((long) existing.size() * (1 + sections.size()));
        for (Variable variable : existing) {
            bind(load, variable);
        }
    }

    /** Gives a new variable what it would have had, had it existed when the files were loaded. */
    void bind(Variable variable) {
        dropEnded();
        for (Load load : waiting) {
            variables.budget.work(load.sections.size());
            bind(load, variable);
        }
    }

    private static void bind(Load load, Variable variable) {
        Object value = load.file.last(variable.name.substring(Variables.CONFIG.length()), load.sections);
        if (value != null) {
            load.scope.bind(variable, value);
        }
    }

    /** Makes a variable of each value. */
    void bindAll() {
        dropEnded();
        Map<String, Object> values = new HashMap<>();
        for (Load load : waiting) {
            load.file.loadInto(values, load.sections);
        }
        for (String name : values.keySet()) {
            variables.named(Variables.CONFIG.concat(name));
        }
        waiting.clear();
        variables.budget.work(values.size());
    }

    private void dropEnded() {
        for (int i = waiting.size() - 1; i >= 0; i--) {
            Load load = waiting.get(i);
            if (load.scope.depth > variables.level.depth || load.scope.serial != load.serial) {
                waiting.remove(i);
            }
        }
    }
}
