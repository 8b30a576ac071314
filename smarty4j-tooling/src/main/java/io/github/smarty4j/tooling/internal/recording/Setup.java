package io.github.smarty4j.tooling.internal.recording;

import io.github.smarty4j.value.Values;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What a recording needs of an engine. Recordings whose needs do not contradict each other share one, and so its
 * compiled templates.
 *
 * @param options those of the engine, by name
 * @param constants empty for one that was not defined
 * @param sources the templates of the application's own resources, by names such as {@code db:home}
 * @param filtered what the pre-filters made of each text that they changed
 * @param functions the names that templates call as their own {@code {function}}
 * @param classes the PHP class of each name by which templates use one
 * @param members the static members that were used, such as {@code Tax::RATE} and {@code Tax::on()}
 * @param plugins those that were called
 */
public record Setup(
        Map<String, Object> options,
        Map<String, Optional<Object>> constants,
        Map<String, String> sources,
        Map<String, String> filtered,
        Set<String> functions,
        Map<String, String> classes,
        Set<String> members,
        Set<Name> plugins) {
    /** A plugin. */
    public record Name(Call.Kind kind, String name) {}

    /** Adds the needs of another recording, unless they contradict these. */
    public boolean absorb(Setup other) {
        if (!options.equals(other.options)
                || !agree(constants, other.constants)
                || !agree(sources, other.sources)
                || !agree(filtered, other.filtered)
                || !agree(classes, other.classes)) {
            return false;
        }
        constants.putAll(other.constants);
        sources.putAll(other.sources);
        filtered.putAll(other.filtered);
        functions.addAll(other.functions);
        classes.putAll(other.classes);
        members.addAll(other.members);
        plugins.addAll(other.plugins);
        return true;
    }

    private static <V> boolean agree(Map<String, V> mine, Map<String, V> others) {
        return others.entrySet().stream()
                .allMatch(entry -> entry.getValue().equals(mine.getOrDefault(entry.getKey(), entry.getValue())));
    }

    /** The directories of {@code template_dir} or {@code config_dir}, in the order searched. */
    public List<String> directories(String option) {
        return Values.array(options.get(option)).values().stream()
                .map(Values::string)
                .toList();
    }
}
