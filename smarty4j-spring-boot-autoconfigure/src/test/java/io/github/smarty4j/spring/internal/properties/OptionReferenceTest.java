package io.github.smarty4j.spring.internal.properties;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.internal.options.Directory;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.options.OptionKind;
import io.github.smarty4j.spring.autoconfigure.SmartyProperties;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;

/** Keeps the manual's tables and the IDE metadata in step with the options. {@code -Dsmarty4j.update} rewrites them. */
class OptionReferenceTest {
    private static final Path MANUAL = Path.of("../docs/options.md");
    private static final Path METADATA =
            Path.of("src/main/resources/META-INF/additional-spring-configuration-metadata.json");
    private static final String SOURCE_TYPE = "\"sourceType\": \"io.github.smarty4j.Options\"";

    @Test
    void theManualListsEveryOption() throws IOException {
        assertLines(MANUAL, "## Options", line -> line.startsWith("| `"), lines(false, OptionReferenceTest::row));
    }

    @Test
    void theManualSaysWhyEachIgnoredOptionIsNotNeeded() throws IOException {
        assertLines(
                MANUAL,
                "## Options with no effect",
                line -> line.startsWith("| `"),
                lines(true, option -> "| `" + option + "` | " + sentence(option.description()) + " |"));
    }

    @Test
    void theMetadataDescribesEveryOption() throws IOException {
        List<String> entries = new ArrayList<>(lines(false, OptionReferenceTest::entry));
        entries.addAll(lines(true, OptionReferenceTest::entry));

        assertLines(METADATA, "{", line -> line.contains(SOURCE_TYPE), entries);
    }

    @Test
    void theMetadataDescribesEverySecurityRule() {
        assertThat(SecurityRule.values())
                .allSatisfy(rule -> assertThat(METADATA)
                        .content()
                        .contains("\"smarty.security." + Keys.kebab(rule.ruleName()) + "\""));
    }

    @Test
    void theManualListsEveryViewProperty() {
        assertThat(SmartyProperties.class.getDeclaredFields())
                .allSatisfy(field -> assertThat(MANUAL)
                        .content()
                        .contains("| `smarty." + DataObjectPropertyName.toDashedForm(field.getName()) + "` |"));
    }

    private static List<String> lines(boolean ignored, Function<Option<?>, String> format) {
        return Option.all().stream()
                .filter(option -> (option.kind() == OptionKind.IGNORED) == ignored)
                .map(format)
                .toList();
    }

    /** Compares the first run of generated lines after a heading. */
    private static void assertLines(Path file, String heading, Predicate<String> generated, List<String> expected)
            throws IOException {
        List<String> lines = Files.readAllLines(file);
        int start = lines.indexOf(heading);
        while (!generated.test(lines.get(start))) {
            start++;
        }
        int end = start;
        while (end < lines.size() && generated.test(lines.get(end))) {
            end++;
        }
        if (System.getProperty("smarty4j.update") != null) {
            lines.subList(start, end).clear();
            lines.addAll(start, expected);
            Files.writeString(file, String.join("\n", lines) + "\n");
        } else {
            assertThat(lines.subList(start, end))
                    .as("%s; run this test with -Dsmarty4j.update to rewrite it", file)
                    .containsExactlyElementsOf(expected);
        }
    }

    private static String row(Option<?> option) {
        String open = shown(option, false);
        String sandboxed = shown(option, true);
        String defaults = (open.isEmpty() ? "" : "`" + open + "`")
                + (open.equals(sandboxed) ? "" : "; under a policy `" + sandboxed + "`");
        return "| `" + option + "` | "
                + option.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ') + " | " + defaults + " | "
                + (option.perRender() ? "yes" : "") + " | " + option.description() + " |";
    }

    private static String entry(Option<?> option) {
        String initial = OptionProperties.DEFAULTS.getOrDefault(option.name(), shown(option, false));
        boolean bare = option.kind() == OptionKind.FLAG
                || option.kind() == OptionKind.COUNT
                || option.kind() == OptionKind.BUDGET
                || option.kind() == OptionKind.SECURITY;
        String details = option.kind() == OptionKind.IGNORED
                ? "\"deprecation\": {\"reason\": \"It has no effect: " + option.description() + ".\"}"
                : "\"description\": \"" + option.description() + "\""
                        + (initial.isEmpty() ? "" : ", \"defaultValue\": " + (bare ? initial : "\"" + initial + "\""));
        return "    {\"name\": \"smarty." + Keys.kebab(option.name()) + "\", \"type\": \"" + type(option.kind())
                + "\", " + details + ", " + SOURCE_TYPE + "},";
    }

    private static String type(OptionKind kind) {
        return switch (kind) {
            case FLAG, SECURITY -> "java.lang.Boolean";
            case COUNT -> "java.lang.Integer";
            case BUDGET -> "java.lang.Long";
            case BYTES -> "org.springframework.util.unit.DataSize";
            case DURATION, LIFETIME -> "java.time.Duration";
            case LIST, PATTERNS, FILTERS, DIRECTORIES, HOSTS -> "java.util.List<java.lang.String>";
            case ZONE -> "java.time.ZoneId";
            case LOCALE -> "java.util.Locale";
            case CHARSET, PAGE_CHARSET -> "java.nio.charset.Charset";
            default -> "java.lang.String";
        };
    }

    /** A default as a user would write it. The zone's depends on the machine. */
    private static String shown(Option<?> option, boolean underPolicy) {
        Object value = option.defaultValue(underPolicy);
        if (value instanceof List<?> list) {
            return list.stream()
                    .map(item -> item instanceof Directory directory ? directory.location() : item.toString())
                    .collect(Collectors.joining(", "));
        }
        if (value instanceof Duration duration) {
            return duration.toMillisPart() == 0 ? duration.toSeconds() + "s" : duration.toMillis() + "ms";
        }
        if (option.kind() == OptionKind.BYTES) {
            long kilobytes = (Long) value / 1024;
            return kilobytes % 1024 == 0 ? kilobytes / 1024 + "MB" : kilobytes + "KB";
        }
        if (value instanceof Enum<?> constant) {
            return constant.name().toLowerCase(Locale.ROOT);
        }
        return value instanceof ZoneId ? "" : value.toString();
    }

    private static String sentence(String clause) {
        return Character.toUpperCase(clause.charAt(0)) + clause.substring(1) + ".";
    }
}
