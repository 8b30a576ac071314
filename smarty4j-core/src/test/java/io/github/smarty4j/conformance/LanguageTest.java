package io.github.smarty4j.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.smarty4j.SmartyException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the files in {@code src/test/resources/language}, or the one that the environment's {@code TOPIC} names.
 *
 * <p>A case starts with {@code === name} and its template. Parts follow, each after {@code --- part}: {@code vars} and
 * {@code options} in JSON, other files by name, and {@code output} or a piece of an {@code error}. A case without parts
 * holds lines of {@code template ==> output} or {@code template ==! error}, in which ⏎ is a newline.
 */
class LanguageTest {
    private static final Pattern SHORT_FORM = Pattern.compile("(.*?) ==([>!])(?: (.*))?", Pattern.DOTALL);

    @TestFactory
    Stream<DynamicNode> language() throws IOException {
        String topic = System.getenv().getOrDefault("TOPIC", "");
        List<DynamicNode> topics = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/language"))) {
            for (Path file : files.sorted().toList()) {
                String name = file.getFileName().toString();
                if (name.startsWith(topic)) {
                    String[] cases = ("\n" + Files.readString(file))
                            .replaceFirst("\n\\z", "")
                            .split("\n=== ");
                    topics.add(DynamicContainer.dynamicContainer(
                            name, Arrays.stream(cases).skip(1).flatMap(LanguageTest::tests)));
                }
            }
        }
        return topics.stream();
    }

    private static Stream<DynamicTest> tests(String text) {
        String name = text.substring(0, text.indexOf('\n'));
        String body = text.substring(name.length());
        if (body.contains("\n--- ")) {
            return Stream.of(DynamicTest.dynamicTest(name, () -> check(parts(body))));
        }
        return Arrays.stream(body.split("\n"))
                .filter(line -> !line.isBlank())
                .map(line -> DynamicTest.dynamicTest(name + ": " + line, () -> {
                    Matcher form = SHORT_FORM.matcher(line.replace('⏎', '\n'));
                    assertThat(form.matches())
                            .as("a line of the form 'template ==> output'")
                            .isTrue();
                    check(Map.of(
                            "main.tpl",
                            form.group(1),
                            form.group(2).equals(">") ? "output" : "error",
                            Objects.toString(form.group(3), "")));
                }));
    }

    private static Map<String, String> parts(String body) {
        Map<String, String> parts = new LinkedHashMap<>();
        for (String part : ("main.tpl" + body).split("\n--- ")) {
            String[] nameAndText = part.split("\n", 2);
            parts.put(nameAndText[0].strip(), nameAndText.length > 1 ? nameAndText[1] : "");
        }
        return parts;
    }

    private static void check(Map<String, String> parts) {
        Map<String, String> templates = new HashMap<>();
        Map<String, String> configs = new HashMap<>();
        Map<String, Object> fields = new HashMap<>(Map.of("templates", templates, "configs", configs));
        parts.forEach((name, text) -> {
            if (name.contains(".")) {
                (name.endsWith(".conf") ? configs : templates).put(name, text);
            } else if (!name.equals("output") && !name.equals("error")) {
                fields.put(name, Case.object(text));
            }
        });
        Case one = new Case(fields);
        if (parts.containsKey("error")) {
            assertThatThrownBy(one::render)
                    .isInstanceOf(SmartyException.class)
                    .hasMessageContaining(parts.get("error").strip());
        } else {
            assertThat(one.render()).isEqualTo(parts.get("output"));
        }
    }
}
