package io.github.smarty4j.internal.engine;

import io.github.smarty4j.internal.builtin.filter.Highlight;
import io.github.smarty4j.internal.builtin.filter.ProtectEmail;
import io.github.smarty4j.internal.builtin.filter.StripComments;
import io.github.smarty4j.internal.builtin.filter.TrimWhitespace;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.options.Settings;
import io.github.smarty4j.internal.registry.Registrations;
import io.github.smarty4j.internal.text.Spelling;
import io.github.smarty4j.plugin.OutputFilter;
import io.github.smarty4j.plugin.PostFilter;
import io.github.smarty4j.plugin.PreFilter;
import io.github.smarty4j.plugin.VariableFilter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The filters that are on: the application's in the order registered, and then the shipped ones. It is immutable. */
final class Filters {
    private static final String TRIM_WHITESPACE = "trimwhitespace";
    private static final List<String> SHIPPED =
            List.of("strip_comments", "highlight", "protect_email", TRIM_WHITESPACE);

    private final Registrations registrations;
    private final Set<String> active;
    private final List<PreFilter> pre;
    private final List<PostFilter> post;
    private final List<OutputFilter> output;
    private final List<VariableFilter> variable;

    private Filters(Registrations registrations, Set<String> active) {
        this.registrations = registrations;
        this.active = active;
        this.pre = select(registrations.preFilters(), active);
        this.post = select(registrations.postFilters(), active);
        this.variable = select(registrations.variableFilters(), active);
        Map<String, OutputFilter> outputFilters = new LinkedHashMap<>(registrations.outputFilters());
        for (String name : SHIPPED) {
            if (active.contains(name) && !registered(registrations).contains(name)) {
                outputFilters.put(name, shipped(name));
            }
        }
        this.output = select(outputFilters, active);
    }

    /**
     * Turns on every registered filter, and the shipped ones that the options ask for.
     *
     * @throws IllegalArgumentException if {@code autoload_filters} names an unknown filter
     */
    static Filters of(Settings settings, Registrations registrations) {
        Filters filters = new Filters(registrations, registered(registrations));
        for (String name : settings.get(Option.AUTOLOAD_FILTERS)) {
            filters = filters.with(name, true);
        }
        return settings.get(Option.TRIM_WHITESPACE) ? filters.with(TRIM_WHITESPACE, true) : filters;
    }

    /**
     * Turns the filters of a name on or off.
     *
     * @throws IllegalArgumentException if there is none
     */
    Filters with(String name, boolean on) {
        Set<String> known = registered(registrations);
        known.addAll(SHIPPED);
        if (!known.contains(name)) {
            throw new IllegalArgumentException("unknown filter '" + name + "'" + Spelling.hint(name, known));
        }
        Set<String> changed = new HashSet<>(active);
        return (on ? changed.add(name) : changed.remove(name)) ? new Filters(registrations, changed) : this;
    }

    private static Set<String> registered(Registrations registrations) {
        Set<String> names = new HashSet<>(registrations.preFilters().keySet());
        names.addAll(registrations.postFilters().keySet());
        names.addAll(registrations.outputFilters().keySet());
        names.addAll(registrations.variableFilters().keySet());
        return names;
    }

    private static OutputFilter shipped(String name) {
        return switch (name) {
            case "strip_comments" -> new StripComments();
            case "highlight" -> new Highlight();
            case "protect_email" -> new ProtectEmail();
            default -> new TrimWhitespace();
        };
    }

    private static <F> List<F> select(Map<String, F> filters, Set<String> active) {
        List<F> selected = new ArrayList<>();
        for (Map.Entry<String, F> entry : filters.entrySet()) {
            if (active.contains(entry.getKey())) {
                selected.add(entry.getValue());
            }
        }
        return List.copyOf(selected);
    }

    /** The pre-filters, in the order they run. */
    List<PreFilter> pre() {
        return pre;
    }

    /** The post-filters, in the order they run. */
    List<PostFilter> post() {
        return post;
    }

    /** The output filters, in the order they run. */
    List<OutputFilter> output() {
        return output;
    }

    /** The variable filters, in the order they run. */
    List<VariableFilter> variable() {
        return variable;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Filters filters && active.equals(filters.active);
    }

    @Override
    public int hashCode() {
        return active.hashCode();
    }

    /** The names in a stable order, fit for a cache key. */
    @Override
    public String toString() {
        return new TreeSet<>(active).toString();
    }
}
