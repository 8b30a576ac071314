package io.github.smarty4j;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.conformance.Case;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Keeps the examples in the README and the manual true.
 *
 * <p>A {@code smarty} block that an {@code output} block follows is rendered with the default options, or on the
 * pages about escaping by context in that mode. Blocks just
 * before it may give other files ({@code smarty name.tpl}, {@code ini name.conf}) and variables ({@code json}). Any
 * other {@code smarty}, {@code java} or {@code yaml} block must be quoted from a file that the build compiles or tests.
 */
class DocExamplesTest {
    private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*) ?(\\S*)\n(.*?)\n?^```$");
    private static final Pattern GAP = Pattern.compile("(?m)^\\s*(//|#|\\{\\*) ….*$");

    private record Block(String language, String name, String text) {}

    @TestFactory
    Stream<DynamicTest> examples() throws IOException {
        List<Path> pages = new ArrayList<>(List.of(ROOT.resolve("README.md")));
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            docs.filter(page -> page.toString().endsWith(".md")).sorted().forEach(pages::add);
        }
        List<String> sources = sources();
        List<DynamicTest> tests = new ArrayList<>();
        for (Path page : pages) {
            List<Block> blocks = BLOCK.matcher(Files.readString(page))
                    .results()
                    .map(block -> new Block(block.group(1), block.group(2), block.group(3)))
                    .toList();
            collect(page.getFileName().toString(), blocks, sources, tests);
        }
        return tests.stream();
    }

    private static void collect(String page, List<Block> blocks, List<String> sources, List<DynamicTest> tests) {
        int end = blocks.size();
        while (end > 0) {
            int start = end - 1;
            Block last = blocks.get(start);
            if (last.language().equals("output")
                    && start > 0
                    && blocks.get(start - 1).language().equals("smarty")) {
                start--;
                while (start > 0
                        && (blocks.get(start - 1).language().equals("json")
                                || !blocks.get(start - 1).name().isEmpty())) {
                    start--;
                }
                List<Block> example = blocks.subList(start, end - 1);
                tests.add(DynamicTest.dynamicTest(
                        title(page, blocks.get(end - 2)),
                        () -> assertThat(render(example, page).stripTrailing())
                                .isEqualTo(last.text().stripTrailing())));
            } else if (Set.of("smarty", "java", "yaml").contains(last.language())) {
                tests.add(DynamicTest.dynamicTest(
                        title(page, last),
                        () -> assertThat(sources.stream().anyMatch(source -> quotes(last.text(), source)))
                                .as("some source holds%n%s", last.text())
                                .isTrue()));
            }
            end = start;
        }
    }

    private static String title(String page, Block block) {
        return page + ": " + block.text().lines().findFirst().orElse("");
    }

    private static String render(List<Block> example, String page) {
        String mode = Set.of("security.md", "escaping.md").contains(page) ? "contextual" : "html";
        Map<String, String> templates = new HashMap<>();
        Map<String, String> configs = new HashMap<>();
        Map<String, Object> fields = new HashMap<>(Map.of(
                "templates",
                templates,
                "configs",
                configs,
                "options",
                Map.of("escape_html", true, "escape_mode", mode)));
        for (Block block : example) {
            if (block.language().equals("json")) {
                fields.put("vars", Case.object(block.text()));
            } else {
                String name = block.name().isEmpty() ? "main.tpl" : block.name();
                (name.endsWith(".conf") ? configs : templates).put(name, block.text());
                fields.put("render", name);
            }
        }
        return new Case(fields).render();
    }

    private static boolean quotes(String example, String source) {
        int from = 0;
        for (String piece : GAP.split(example)) {
            from = source.indexOf(squeeze(piece), from);
            if (from < 0) {
                return false;
            }
        }
        return true;
    }

    private static List<String> sources() throws IOException {
        List<String> sources = new ArrayList<>();
        try (Stream<Path> modules = Files.list(ROOT)) {
            for (Path src : modules.map(module -> module.resolve("src"))
                    .filter(Files::isDirectory)
                    .toList()) {
                try (Stream<Path> files = Files.walk(src)) {
                    for (Path file : files.filter(name -> name.toString().matches(".*\\.(java|ya?ml|tpl|cases)"))
                            .toList()) {
                        sources.add(squeeze(new String(Files.readAllBytes(file), StandardCharsets.UTF_8)));
                    }
                }
            }
        }
        return sources;
    }

    private static String squeeze(String text) {
        return text.replaceAll("\\s+", "");
    }
}
