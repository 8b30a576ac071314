package io.github.smarty4j.internal.source;

import io.github.smarty4j.internal.options.Settings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The variables of a config file: the global ones, and those of each section. It is immutable. */
public final class ConfigFile {
    private final Map<String, List<Object>> globals;
    private final Map<String, Map<String, List<Object>>> sections;
    private final boolean overwrite;

    ConfigFile(Map<String, List<Object>> globals, Map<String, Map<String, List<Object>>> sections, boolean overwrite) {
        this.globals = globals;
        this.sections = sections;
        this.overwrite = overwrite;
    }

    /**
     * Parses text whose lines end in LF, under the {@code config_*} options.
     *
     * @throws TemplateSyntaxException if it is malformed
     */
    public static ConfigFile parse(String name, String text, Settings settings) {
        return new ConfigParser(name, text, settings).parse();
    }

    /** Returns the global variables with those of a section over them, in a new map. An unknown section is empty. */
    public Map<String, Object> values(@Nullable String section) {
        Map<String, Object> values = new LinkedHashMap<>();
        loadInto(values, section == null ? List.of() : List.of(section));
        return values;
    }

    /** Loads as {@code {config_load}} does: without {@code config_overwrite}, a name that is already there gains values. */
    public void loadInto(Map<String, Object> variables, List<String> wanted) {
        load(variables, globals);
        for (String section : wanted) {
            load(variables, sections.getOrDefault(section, Map.of()));
        }
    }

    /** The value that loading gives a name under {@code config_overwrite}, or null if it gives none. */
    public @Nullable Object last(String name, List<String> wanted) {
        List<Object> values = null;
        for (int i = wanted.size() - 1; i >= 0 && values == null; i--) {
            values = sections.getOrDefault(wanted.get(i), Map.of()).get(name);
        }
        values = values != null ? values : globals.get(name);
        return values == null ? null : values.get(values.size() - 1);
    }

    private void load(Map<String, Object> variables, Map<String, List<Object>> source) {
        for (Map.Entry<String, List<Object>> entry : source.entrySet()) {
            List<Object> values = entry.getValue();
            Object earlier = variables.get(entry.getKey());
            if (overwrite || (earlier == null && values.size() == 1)) {
                variables.put(entry.getKey(), values.get(values.size() - 1));
                continue;
            }
            List<Object> all = new ArrayList<>();
            if (earlier instanceof List<?> list) {
                all.addAll(list);
            } else if (earlier != null) {
                all.add(earlier);
            }
            all.addAll(values);
            variables.put(entry.getKey(), Collections.unmodifiableList(all));
        }
    }
}
