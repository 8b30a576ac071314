package io.github.smarty4j.internal.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.smarty4j.Options;
import io.github.smarty4j.SecurityPolicy;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {

    private static Object value(String name, Object written) {
        return Settings.DEFAULTS.with(name, written).get(Option.named(name));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            escape_html      | off              | false
            escape_html      | ' Yes '          | true
            cache_lifetime   | 90               | PT1M30S
            cache_lifetime   | -1               | PT-1S
            cache_lifetime   | 15m              | PT15M
            cache_lifetime   | PT2H             | PT2H
            max_render_time  | 0.25             | PT0.25S
            max_render_time  | 500ms            | PT0.5S
            max_output_bytes | 1.5 MB           | 1572864
            max_steps        | 1_000_000        | 1000000
            max_call_depth   | 20.0             | 20
            caching          | true             | CURRENT
            caching          | 2                | SAVED
            caching          | lifetime-saved   | SAVED
            compile_check    | cachemiss        | CACHE_MISS
            compile_check    | false            | OFF
            locale           | pt_BR            | pt_BR
            locale           | de_DE.UTF-8      | de_DE
            locale           | C                | en
            time_zone        | +02:00           | +02:00
            template_encoding| latin1           | ISO-8859-1
            debugging_ctrl   | url              | URL
            autoload_filters | a, b             | [a, b]
            default_modifiers| replace:",":";"  | [replace:",":";"]
            """)
    void readsValuesAsPeopleWriteThem(String name, String written, String expected) {
        assertThat(value(name, written)).hasToString(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            escape_html      | maybe        | true or false
            escape_html      | -1           | true or false
            caching          | -2           | off, current or saved
            cache_lifetime   | soon         | a number of seconds
            cache_lifetime   | 1e999999999  | a number of seconds
            locking_timeout  | -1           | a number of seconds
            max_call_depth   | 0            | a whole number of at least 1
            max_call_depth   | 3000000000   | a whole number of at least 1
            max_steps        | 1.5          | a whole number
            max_output_bytes | 3 parsecs    | a number of bytes
            locale           | german       | a locale
            time_zone        | Mars/Olympus | a time zone
            template_encoding| UTF-9        | a character set
            security         | strict       | true, false
            """)
    void saysWhatIsValid(String name, String written, String valid) {
        assertThatThrownBy(() -> value(name, written))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageStartingWith("option '" + name + "' takes " + valid)
                .hasMessageEndingWith("not '" + written + "'");
    }

    @Test
    void suggestsTheNearestName() {
        assertThatThrownBy(() -> Settings.DEFAULTS.with("escape_htlm", true))
                .hasMessage("unknown option 'escape_htlm'. Did you mean 'escape_html'?");
    }

    @Test
    void takesNullAndEmptyForTheDefault() {
        Settings changed = Settings.DEFAULTS.with("left_delimiter", "<%").with("template_dir", "x");
        assertThat(changed.with("left_delimiter", "").get(Option.LEFT_DELIMITER))
                .isEqualTo("{");
        assertThat(changed.with("left_delimiter", null).get(Option.LEFT_DELIMITER))
                .isEqualTo("{");
        assertThat(changed.with("template_dir", List.of()).get(Option.TEMPLATE_DIR))
                .containsExactly(new Directory("0", "templates"));
    }

    @Test
    void numbersOnlyTheUnnamedDirectories() {
        assertThat(value("template_dir", List.of("a", Map.of("admin", "b"), Path.of("c"))))
                .isEqualTo(List.of(new Directory("0", "a"), new Directory("admin", "b"), new Directory("1", "c")));
    }

    @Test
    void takesFiltersGroupedByKind() {
        assertThat(value("autoload_filters", Map.of("output", List.of("a", "b"))))
                .isEqualTo(List.of("a", "b"));
        assertThatThrownBy(() -> value("autoload_filters", Map.of("outptu", "a")))
                .hasMessageContaining("pre, post, output and variable");
    }

    @Test
    void tightensOnlyUnsetLimitsUnderAPolicy() {
        Settings open = Settings.DEFAULTS.with("max_call_depth", 300);
        Settings sandboxed = open.forRender("security", true);
        assertThat(open.get(Option.MAX_STEPS)).isZero();
        assertThat(sandboxed.get(Option.MAX_STEPS)).isPositive();
        assertThat(sandboxed.get(Option.MAX_CALL_DEPTH)).isEqualTo(300);
    }

    @Test
    void readsAPolicyFromAMap() {
        assertThat(Settings.DEFAULTS
                        .with("security", Map.of("allow_constants", true))
                        .policy())
                .isEqualTo(SecurityPolicy.builder().allowConstants(true).build());
        assertThat(Settings.DEFAULTS
                        .with("security", Map.of("enabled", "false", "allow_constants", true))
                        .policy())
                .isNull();
        assertThat(Settings.DEFAULTS.with("security", Map.of()).policy()).isEqualTo(SecurityPolicy.defaults());
    }

    @Test
    void keepsTheEnginesValueWhenARenderGivesNone() {
        Settings engine = Settings.DEFAULTS.with("security", true).with("locale", "de");
        assertThat(engine.forRender("security", null).sandboxed()).isTrue();
        assertThat(engine.forRender("locale", "fr").forRender("locale", "").get(Option.LOCALE))
                .isEqualTo(Locale.GERMAN);
    }

    @Test
    void refusesAnEnginesOptionForOneRender() {
        assertThatThrownBy(() -> Settings.DEFAULTS.forRender("template_dir", "/"))
                .hasMessageContaining("cannot be set for one render");
    }

    @Test
    void hasATypedMethodForEachEffectiveOption() throws ReflectiveOperationException {
        Set<String> reached = new TreeSet<>();
        for (Method method : Options.class.getMethods()) {
            if (method.isDefault()) {
                Option<?> option =
                        Option.named(method.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT));
                Object set = method.invoke(
                        new Recorder(),
                        Arrays.stream(method.getParameterTypes())
                                .map(type -> example(option, type))
                                .toArray());
                assertThat(((Settings) set).isSet(option)).as(method.toString()).isTrue();
                reached.add(option.name());
            }
        }
        assertThat(reached)
                .containsExactlyInAnyOrderElementsOf(Option.all().stream()
                        .filter(option -> option.kind() != OptionKind.IGNORED)
                        .map(Option::name)
                        .toList());
    }

    private static Object example(Option<?> option, Class<?> type) {
        Map<Class<?>, Object> examples = Map.of(
                String.class,
                Map.of(
                                OptionKind.REACTION,
                                "warn",
                                OptionKind.SMARTY_VERSION,
                                "4",
                                OptionKind.ESCAPE_MODE,
                                "html",
                                OptionKind.OUTPUT_FORMAT,
                                "csv")
                        .getOrDefault(option.kind(), "URL"),
                String[].class,
                new String[] {"a"},
                Path.class,
                Path.of("a"),
                Path[].class,
                new Path[0],
                Map.class,
                Map.of("a", "b"),
                SecurityPolicy.class,
                SecurityPolicy.defaults());
        return examples.getOrDefault(type, option.defaultValue(true));
    }

    private static final class Recorder implements Options<Settings> {
        @Override
        public Settings option(String name, Object value) {
            return Settings.DEFAULTS.with(name, value);
        }

        @Override
        public Settings options(Map<String, ?> options) {
            throw new AssertionError("a typed method sets one option");
        }
    }
}
