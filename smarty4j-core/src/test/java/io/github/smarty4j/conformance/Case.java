package io.github.smarty4j.conformance;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.smarty4j.Smarty;
import io.github.smarty4j.SmartyException;
import io.github.smarty4j.TemplateSyntaxException;
import io.github.smarty4j.value.Values;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A set of templates and variables with what they must print, in the format of the shared conformance cases. */
public record Case(Map<String, Object> fields) {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Reads a file with one JSON object a line. */
    public static List<Case> readAll(Path file) throws IOException {
        List<Case> cases = new ArrayList<>();
        for (String line : Files.readString(file).split("\n")) {
            if (!line.isBlank()) {
                cases.add(new Case(object(line)));
            }
        }
        return cases;
    }

    /** Lists the case files under a directory. */
    public static List<Path> files(Path directory) throws IOException {
        try (Stream<Path> all = Files.walk(directory.toRealPath())) {
            return all.filter(file -> file.toString().endsWith(".jsonl"))
                    .sorted()
                    .toList();
        }
    }

    @SuppressWarnings("unchecked")
    public static Map<String, Object> object(String json) {
        try {
            return JSON.readValue(json, LinkedHashMap.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String id() {
        return (String) fields.get("id");
    }

    @SuppressWarnings("unchecked")
    public <T> Map<String, T> map(String key) {
        return fields.get(key) instanceof Map<?, ?> map ? (Map<String, T>) map : Map.of();
    }

    /** Runs the case, and says how it failed, or returns null. */
    public String failure() {
        Object error = fields.get("error");
        try {
            String output = render();
            return output.equals(fields.get("expect")) ? null : difference(output);
        } catch (SmartyException e) {
            boolean expected =
                    "render".equals(error) || ("syntax".equals(error) && e instanceof TemplateSyntaxException);
            return expected
                    ? null
                    : "expected "
                            + (error != null ? "a " + error + " error" : excerpt((String) fields.get("expect"), 0))
                            + "\n  but threw " + e;
        } catch (RuntimeException | LinkageError e) {
            return "crashed: " + e + " at " + e.getStackTrace()[0];
        }
    }

    private String difference(String output) {
        if (!(fields.get("expect") instanceof String expected)) {
            return "expected a " + fields.get("error") + " error (" + fields.get("php_message") + ")\n  but printed "
                    + excerpt(output, 0);
        }
        int at = Arrays.mismatch(expected.toCharArray(), output.toCharArray());
        return "expected " + excerpt(expected, at) + "\n  but got  " + excerpt(output, at);
    }

    static String excerpt(String text, int around) {
        return "«"
                + text.substring(Math.max(0, around - 80), Math.min(text.length(), around + 160))
                        .replace("\n", "⏎") + "»";
    }

    /** Writes the case's files to a temporary directory, and renders its page. */
    public String render() {
        try {
            Path root = Files.createTempDirectory("smarty4j-case");
            try {
                return engine(root).build().fetch((String) fields.getOrDefault("render", "main.tpl"), map("vars"));
            } finally {
                delete(root);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes the case's files under a directory, and sets up an engine for them. */
    public Smarty.Builder engine(Path root) throws IOException {
        Smarty.Builder builder = Smarty.builder()
                .option("template_dir", write(root.resolve("templates"), map("templates")))
                .option("config_dir", write(root.resolve("configs"), map("configs")))
                .option("escape_html", false)
                .option("time_zone", "UTC")
                .options(map("options"));
        Map<String, List<String>> stubs = map("stubs");
        for (String name : stubs.getOrDefault("modifiers", List.of())) {
            builder.modifier(name, (value, args) -> value);
        }
        for (String name : stubs.getOrDefault("functions", List.of())) {
            builder.function(
                    name,
                    (params, context) -> "[" + name
                            + params.entrySet().stream()
                                    .map(param -> " " + param.getKey() + "=" + Values.string(param.getValue()))
                                    .collect(Collectors.joining())
                            + "]");
        }
        for (String name : stubs.getOrDefault("blocks", List.of())) {
            builder.block(name, (params, body, context) -> "[" + name + "]" + body.render() + "[/" + name + "]");
        }
        return builder;
    }

    private static String write(Path directory, Map<String, String> files) throws IOException {
        Files.createDirectories(directory);
        for (Map.Entry<String, String> file : files.entrySet()) {
            Path path = directory.resolve(file.getKey());
            Files.createDirectories(path.getParent());
            Files.writeString(path, file.getValue());
        }
        return directory.toString();
    }

    private static void delete(Path root) throws IOException {
        try (Stream<Path> all = Files.walk(root)) {
            for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
