package io.github.smarty4j.tooling.internal.project;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** The {@code application.*} files of Spring Boot, read without it. The documents of profiles are left out. */
final class PropertyFiles {
    /** The later wins. */
    private static final List<String> NAMES = Stream.of("application.", "config/application.")
            .flatMap(base -> Stream.of(base + "yaml", base + "yml", base + "properties"))
            .toList();

    private final Map<String, String> properties = new LinkedHashMap<>();

    /** Takes the directories in which to look, the first of which wins. */
    PropertyFiles(List<Path> roots) throws IOException {
        for (String name : NAMES) {
            Path file = roots.stream()
                    .map(root -> root.resolve(name))
                    .filter(Files::isRegularFile)
                    .findFirst()
                    .orElse(null);
            for (Object document : file == null ? List.of() : documents(file)) {
                Map<String, String> flat = new LinkedHashMap<>();
                flatten("", document, flat);
                if (flat.keySet().stream().noneMatch(key -> key.startsWith("spring.config.activate."))) {
                    properties.putAll(flat);
                }
            }
        }
    }

    /** The value of a key, or the items of its list. What only a deployment can fill in is left out. */
    List<String> values(String key) {
        return matching(key, "(|\\[\\d+])").values().stream()
                .filter(value -> !value.isEmpty() && !value.contains("${"))
                .toList();
    }

    /** The entries of a map or a list, by the rest of their keys. */
    Map<String, String> below(String key) {
        return matching(key, "(?:\\.\\[?|\\[)(.+?)]?");
    }

    /** Boot ignores letter case, dashes and underscores in a key. */
    private Map<String, String> matching(String key, String rest) {
        String relaxed = key.replaceAll("[-_]", "")
                .chars()
                .mapToObj(letter -> Pattern.quote(Character.toString(letter)))
                .collect(Collectors.joining("[-_]?"));
        Pattern wanted = Pattern.compile(relaxed + rest, Pattern.CASE_INSENSITIVE);
        Map<String, String> found = new LinkedHashMap<>();
        properties.forEach((name, value) -> {
            Matcher match = wanted.matcher(name);
            if (match.matches()) {
                found.put(match.group(1), value);
            }
        });
        return found;
    }

    private static List<Object> documents(Path file) throws IOException {
        List<Object> documents = new ArrayList<>();
        try {
            if (file.toString().endsWith(".properties")) {
                for (String part : SourceFiles.readProperties(file).split("(?m)^[#!]---$", -1)) {
                    Properties document = new Properties();
                    document.load(new StringReader(part));
                    documents.add(new TreeMap<>(document));
                }
            } else {
                // Maven's @name@ is not YAML until the build has replaced it.
                String text = SourceFiles.read(file).replaceAll("@([\\w.-]+)@", "\\${$1}");
                new Load(LoadSettings.builder().build()).loadAllFromString(text).forEach(documents::add);
            }
        } catch (YamlEngineException | IllegalArgumentException e) {
            throw new IOException("cannot read " + file + ": " + e.getMessage(), e);
        }
        return documents;
    }

    private static void flatten(String key, @Nullable Object value, Map<String, String> flat) {
        if (value instanceof Map<?, ?> map) {
            map.forEach((name, inner) -> flatten(key.isEmpty() ? String.valueOf(name) : key + "." + name, inner, flat));
        } else if (value instanceof List<?> list) {
            for (int i = 0; i < list.size(); i++) {
                flatten(key + "[" + i + "]", list.get(i), flat);
            }
        } else {
            flat.put(key, value == null ? "" : value.toString());
        }
    }
}
