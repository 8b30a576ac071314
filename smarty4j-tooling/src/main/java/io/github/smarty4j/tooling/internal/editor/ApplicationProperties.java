package io.github.smarty4j.tooling.internal.editor;

import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.tooling.internal.project.ProjectDescription.TemplateSettings;
import io.github.smarty4j.tooling.internal.project.SourceFiles;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * Reads the {@code smarty.*} properties that decide where templates are and how they parse, for a project whose Spring
 * jars are not known yet. Once they are, the starter's own binding reads all properties.
 */
final class ApplicationProperties {
    private static final List<Option<?>> OPTIONS =
            List.of(Option.LEFT_DELIMITER, Option.RIGHT_DELIMITER, Option.AUTO_LITERAL, Option.COMPONENT_FILES);

    /** By key, without the case and the separators that Boot ignores. */
    private final Map<String, List<String>> values = new HashMap<>();

    private ApplicationProperties() {}

    static TemplateSettings read(Path resources) throws IOException {
        ApplicationProperties all = new ApplicationProperties();
        for (String name : List.of("application.properties", "application.yml", "application.yaml")) {
            all.load(resources.resolve(name));
        }
        Map<String, String> options = new HashMap<>();
        for (Option<?> option : OPTIONS) {
            all.get(option.name()).stream().findFirst().ifPresent(value -> options.put(option.name(), value));
        }
        List<String> directories = Stream.concat(
                        all.get(Option.TEMPLATE_DIR.name()).stream()
                                .flatMap(line -> Stream.of(line.split("\\s*,\\s*"))),
                        all.get("prefix").stream().filter(prefix -> prefix.matches("(classpath|file):.*/")))
                .toList();
        return new TemplateSettings(
                directories, all.get("suffix").stream().findFirst().orElse(null), options, List.of(), List.of());
    }

    private List<String> get(String name) {
        return values.getOrDefault(relaxed("smarty." + name), List.of());
    }

    private void load(Path file) throws IOException {
        if (!Files.exists(file)) {
            return;
        }
        if (file.toString().endsWith(".properties")) {
            Properties properties = new Properties();
            properties.load(new StringReader(SourceFiles.readProperties(file)));
            add("", new TreeMap<>(properties));
            return;
        }
        try {
            // Later documents are those of profiles.
            var documents = new Load(LoadSettings.builder().build())
                    .loadAllFromString(placeholders(file))
                    .iterator();
            add("", documents.hasNext() ? documents.next() : null);
        } catch (YamlEngineException e) {
            throw new IOException("cannot read " + file + ": " + e.getMessage(), e);
        }
    }

    /** Maven's {@code @name@} is not YAML until the build has replaced it. */
    private static String placeholders(Path file) throws IOException {
        return SourceFiles.read(file).replaceAll("@([\\w.-]+)@", "\\${$1}");
    }

    private void add(String key, @Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            map.forEach((name, inner) -> add(key.isEmpty() ? String.valueOf(name) : key + "." + name, inner));
        } else if (value instanceof List<?> list) {
            list.forEach(item -> add(key, item));
        } else if (value != null && !value.toString().contains("${")) {
            // The items of a list or a map count as the option's.
            String option = key.replaceFirst("^([^.]*\\.[^.\\[]*).*", "$1");
            values.computeIfAbsent(relaxed(option), name -> new ArrayList<>()).add(value.toString());
        }
    }

    private static String relaxed(String key) {
        return key.replaceAll("[-_]", "").toLowerCase(Locale.ROOT);
    }
}
