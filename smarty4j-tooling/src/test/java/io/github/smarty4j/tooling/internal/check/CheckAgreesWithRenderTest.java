package io.github.smarty4j.tooling.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.smarty4j.Smarty;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The check accepts what renders, and refuses what does not compile. */
class CheckAgreesWithRenderTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*) ?(\\S*)\n(.*?)\n?^```$");

    /** What the check is meant to find although the page renders: in branches that do not run, or silently. */
    private static final Pattern BEYOND_A_RENDER =
            Pattern.compile("is a pattern of Java|not found: |overrides nothing|unknown constant");

    @TempDir
    Path root;

    /** A case of the shared conformance files, or an example of the manual in that form. */
    @JsonIgnoreProperties(ignoreUnknown = true)
    record Page(
            String id,

            Map<String, String> templates,
            Map<String, String> configs,

            Map<String, Object> options,
            Map<String, List<String>> stubs,
            String expect,
            String error) {}

    @Test
    void onTheManual() throws IOException {
        List<Page> pages = new ArrayList<>();
        for (Path file : files(Path.of("../docs"), ".md")) {
            Map<String, String> templates = new HashMap<>();
            Map<String, String> configs = new HashMap<>();
            for (MatchResult block :
                    BLOCK.matcher(Files.readString(file)).results().toList()) {
                if (block.group(1).equals("smarty")) {
                    templates.put(block.group(2).isEmpty() ? "main.tpl" : block.group(2), block.group(3));
                } else if (block.group(1).equals("ini")) {
                    configs.put(block.group(2), block.group(3));
                } else if (!block.group(1).equals("json")) {
                    if (block.group(1).equals("output") && !templates.isEmpty()) {
                        pages.add(new Page(file + " " + templates, templates, configs, null, null, "", null));
                    }
                    templates = new HashMap<>();
                    configs = new HashMap<>();
                }
            }
        }
        assertThat(pages).hasSizeGreaterThan(20);
        assertThat(disagreements(pages)).isEmpty();
    }

    @Test
    void onTheConformanceCases() throws IOException {
        Path directory = Path.of(System.getProperty("smarty4j.shared", "../../shared"), "conformance");
        assumeTrue(Files.isDirectory(directory), () -> "needs the shared test data in " + directory);
        List<Page> pages = new ArrayList<>();
        for (Path file : files(directory, ".jsonl")) {
            pages.addAll(new ObjectMapper()
                    .readerFor(Page.class)
                    .<Page>readValues(Files.readString(file))
                    .readAll());
        }
        assertThat(pages).hasSizeGreaterThan(1000);
        assertThat(disagreements(pages)).isEmpty();
    }

    private List<String> disagreements(List<Page> pages) throws IOException {
        List<String> found = new ArrayList<>();
        for (Page page : pages) {
            Smarty smarty = engine(page, Files.createTempDirectory(root, "site"));
            Report report = new TemplateCheck(smarty, "").run();
            List<String> findings = Stream.concat(
                            report.errors().stream().map(Problem::message),
                            report.needs().stream().map(Need::message))
                    .filter(message -> !BEYOND_A_RENDER.matcher(message).find())
                    .toList();
            // What {eval} is given is a value, and is compiled only when it runs.
            boolean broken = "syntax".equals(page.error())
                    && !page.templates().toString().contains("{eval ");
            if (page.expect() != null ? !findings.isEmpty() : broken && report.isClean()) {
                found.add(page.id() + ": " + findings);
            }
        }
        return found;
    }

    private static Smarty engine(Page page, Path site) throws IOException {
        Smarty.Builder builder = Smarty.builder()
                .option("template_dir", write(site.resolve("templates"), page.templates()))
                .options(Objects.requireNonNullElse(page.options(), Map.of()));
        if (page.configs() != null) {
            builder.option("config_dir", write(site.resolve("configs"), page.configs()));
        }
        Map<String, List<String>> stubs = Objects.requireNonNullElse(page.stubs(), Map.of());
        stubs.getOrDefault("modifiers", List.of()).forEach(name -> builder.modifier(name, (value, args) -> value));
        stubs.getOrDefault("functions", List.of()).forEach(name -> builder.function(name, (params, context) -> ""));
        stubs.getOrDefault("blocks", List.of()).forEach(name -> builder.block(name, (params, body, context) -> ""));
        return builder.build();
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

    private static List<Path> files(Path directory, String suffix) throws IOException {
        try (Stream<Path> all = Files.walk(directory.toRealPath())) {
            return all.filter(file -> file.toString().endsWith(suffix)).sorted().toList();
        }
    }
}
