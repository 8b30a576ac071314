package io.github.smarty4j.spring.internal.properties;

import static io.github.smarty4j.spring.Contexts.render;
import static io.github.smarty4j.spring.Contexts.yaml;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.smarty4j.SecurityPolicy;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.options.OptionKind;
import io.github.smarty4j.plugin.Extension;
import io.github.smarty4j.plugin.Modifier;
import io.github.smarty4j.spring.Contexts;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.env.SystemEnvironmentPropertySource;

@ExtendWith(OutputCaptureExtension.class)
class PropertiesTest {
    private final ApplicationContextRunner runner = Contexts.plain();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "smarty.escape-html",
                "smarty.escape_html",
                "smarty.escapeHtml",
                "smarty.options.escape_html",
                "smarty.options.escape-html"
            })
    void bindsAnOptionInEverySpelling(String key) {
        runner.withPropertyValues(key + "=false")
                .run(context -> assertThat(render(context, "{$a = '<'}{$a}")).isEqualTo("<"));
    }

    @Test
    void bindsDelimitersAndNamedDirectories() {
        String properties = """
                smarty:
                  template-dir:
                    theme: classpath:/themes/dark/
                    shared: classpath:/views/
                  left-delimiter: "{{"
                  right-delimiter: "}}"
                  cache-lifetime: 15m
                """;
        runner.withInitializer(yaml(properties))
                .run(context -> assertThat(render(context, "{{include 'hello.tpl'}}, {{include '[shared]hello.tpl'}}"))
                        .isEqualTo("Dark hello, Hello {$name}"));
    }

    @Test
    void definesGlobalsConstantsAndClasses() {
        String properties = """
                smarty:
                  globals:
                    cart: "@cartService"
                    site: { name: Tea shop, phones: ["555 0100", "555 0101"] }
                    mastodon: "@@teashop"
                  constants:
                    MAX_ITEMS: 20
                  static-classes:
                    Rounding: java.math.RoundingMode
                """;
        runner.withInitializer(yaml(properties))
                .withBean("cartService", List.class, () -> List.of("tea"))
                .run(context -> assertThat(
                                render(
                                        context,
                                        "{$cart.0}|{$site.name}|{$site.phones.1}|{$mastodon}|{$smarty.const.MAX_ITEMS + 1}|{Rounding::UP}"))
                        .isEqualTo("tea|Tea shop|555 0101|@teashop|21|" + RoundingMode.UP));
    }

    @Test
    void keepsApartGlobalsThatDifferOnlyInSpelling() {
        runner.withInitializer(yaml("smarty.globals: {site_name: a, siteName: b, SITE_NAME: c}"))
                .run(context -> assertThat(render(context, "{$site_name}{$siteName}{$SITE_NAME}"))
                        .isEqualTo("abc"));
    }

    @Test
    void keepsApartMapsThatDifferOnlyInSpelling() {
        runner.withInitializer(yaml("smarty.globals: {app: {a: 1}, APP: {a: 2, b: 3}, codes: {404: x, '[a.b]': y}}"))
                .run(context -> assertThat(render(context, "{[$app, $APP, $codes]|json_encode nofilter}"))
                        .isEqualTo("[{\"a\":1},{\"a\":2,\"b\":3},{\"404\":\"x\",\"a.b\":\"y\"}]"));
    }

    @Test
    void aListReplacesThatOfALaterSourceWhileMapsMerge() {
        runner.withInitializer(yaml("smarty.globals: {list: [a, b, c], site: {name: old, year: 2001}}"))
                .withPropertyValues("smarty.globals.list[0]=x", "smarty.globals.site.name=new")
                .run(context -> assertThat(render(context, "{$list|join:','} {$site.name} {$site.year}"))
                        .isEqualTo("x new 2001"));
    }

    @Test
    void acceptsEmptyGroupsAndPlaceholders() {
        String properties = """
                smarty:
                  options:
                  jdbc:
                  security:
                  globals:
                  order: ${rank:5}
                  view-names: [a, b]
                  redis.key-prefix: ${shop:tea}
                """;
        runner.withInitializer(yaml(properties))
                .withPropertyValues("smarty.view-names=c")
                .run(context -> assertThat(context).hasNotFailed());
    }

    @Test
    void startsWithAMissingPluginDirectoryAndWithDefaultModifiers() {
        runner.withPropertyValues("smarty.plugins-dir=no-such-plugins", "smarty.default-modifiers=upper")
                .run(context -> assertThat(render(context, "{$a = 'a'}{$a}")).isEqualTo("A"));
    }

    @Test
    void readsListsAndMapsInEveryForm() {
        Map<String, Object> options = options("""
                smarty:
                  options:
                    template_dir: [a, {admin: b}]
                    config_dir: c, d
                    default_modifiers: "replace:',':';', upper"
                    autoload_filters: {output: [trimwhitespace]}
                    trusted_uri: "#^a{1,2}#"
                    compile_id: ${tenant:main}
                """);

        assertThat(options)
                .containsEntry("template_dir", List.of("a", Map.of("admin", "b")))
                .containsEntry("config_dir", List.of("c", "d"))
                .containsEntry("default_modifiers", List.of("replace:',':';'", "upper"))
                .containsEntry("autoload_filters", Map.of("output", List.of("trimwhitespace")))
                .containsEntry("trusted_uri", "#^a{1,2}#")
                .containsEntry("compile_id", "main");
    }

    @Test
    void letsTheEnvironmentOverrideAndIgnoresItsUnknownKeys() {
        Map<String, Object> variables = Map.of(
                "SMARTY_HOME",
                "/opt/smarty",
                "SMARTY_ESCAPE_HTML",
                "false",
                "SMARTY_CACHING_TYPE",
                "memory",
                "SMARTY_GLOBALS_SITENAME",
                "<b>");

        runner.withInitializer(yaml("smarty: {options: {escape_html: true}, globals: {siteName: a, year: 2001}}"))
                .withInitializer(context -> context.getEnvironment()
                        .getPropertySources()
                        .addFirst(new SystemEnvironmentPropertySource("test-systemEnvironment", variables)))
                .withSystemProperties("smarty.version=5")
                .run(context ->
                        assertThat(render(context, "{$siteName} {$year}")).isEqualTo("<b> 2001"));
    }

    @Test
    void buildsTheSecurityPolicy() {
        assertThat(options("""
                smarty:
                  security:
                    enabled: true
                    disabled-tags: [eval, fetch]
                    allowed_modifiers: []
                    trusted-static-methods: { Money: [of] }
                    allow-globals: true
                """))
                .containsEntry(
                        "security",
                        SecurityPolicy.builder()
                                .disabledTags("eval", "fetch")
                                .allowedModifiers()
                                .allowGlobals(true)
                                .rule("trusted_static_methods", Map.of("Money", "of"))
                                .build());
    }

    @Test
    void turnsSecurityOnByItsSwitchOrByAnyRule() {
        assertThat(options("smarty.security: true")).containsEntry("security", SecurityPolicy.defaults());
        assertThat(options("smarty.security.streams: env"))
                .containsEntry(
                        "security", SecurityPolicy.builder().streams("env").build());
        assertThat(options("smarty.security: {enabled: false, streams: env}")).doesNotContainKey("security");
    }

    @Test
    void knowsEveryRuleOfThePolicy() {
        Set<String> setters = Arrays.stream(SecurityPolicy.Builder.class.getDeclaredMethods())
                .filter(method -> method.getReturnType() == SecurityPolicy.Builder.class
                        && !method.getName().equals("rule"))
                .map(method -> Keys.uniform(method.getName()))
                .collect(Collectors.toSet());

        assertThat(SecurityRule.values())
                .extracting(rule -> Keys.uniform(rule.ruleName()))
                .containsExactlyInAnyOrderElementsOf(setters);
    }

    @Test
    void warnsOnceOfEachOptionThatTheJvmDoesNotNeed() {
        List<Option<?>> ignored = Option.all().stream()
                .filter(option -> option.kind() == OptionKind.IGNORED)
                .toList();
        String[] properties =
                ignored.stream().map(option -> "smarty." + option.name() + "=1").toArray(String[]::new);
        List<String> warnings = new ArrayList<>();
        Logger logger = Logger.getLogger("io.github.smarty4j");
        Handler handler = new StreamHandler() {
            @Override
            public void publish(LogRecord entry) {
                warnings.add(getFormatter().formatMessage(entry));
            }
        };
        logger.addHandler(handler);
        try {
            runner.withPropertyValues(properties)
                    .run(context -> assertThat(context).hasNotFailed());
        } finally {
            logger.removeHandler(handler);
        }

        assertThat(ignored)
                .isNotEmpty()
                .allSatisfy(option -> assertThat(warnings)
                        .filteredOn(warning -> warning.contains("'" + option.name() + "'"))
                        .singleElement()
                        .asString()
                        .contains(option.description()));
    }

    @Test
    void warnsOfAMissingTemplateDirectory(CapturedOutput output) {
        runner.withPropertyValues("smarty.template-dir=classpath:/views/,classpath:/veiws/")
                .run(context -> assertThat(context).hasNotFailed());

        assertThat(output).containsOnlyOnce("does not exist").contains("template directory classpath:/veiws/");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            smarty.escape-htm: true                  | 'smarty.escape-htm'         | Did you mean 'smarty.escape-html'?
            smarty.options.template_dirs: [a]        | template_dirs[0]            | Did you mean 'smarty.options.template_dir'?
            smarty.options.suffix: .html             | 'smarty.options.suffix'     | Did you mean 'smarty.suffix'?
            smarty.sufix: .html                      | 1:15                        | Did you mean 'smarty.suffix'?
            smarty.security.disabled-tag: eval       | is unknown                  | Did you mean 'smarty.security.disabled-tags'?
            smarty.jdbc.tabel: t                     | is unknown                  | Did you mean 'smarty.jdbc.table'?
            smarty.redis.keyPrefx: t                 | 'smarty.redis.keyPrefx'     | Did you mean 'smarty.redis.key-prefix'?
            smarty.message-source.domian: t          | is unknown                  | Did you mean 'smarty.message-source.domain'?
            smarty.escapeHtml.on: true               | 'smarty.escapeHtml.on'      | 'smarty.escape-html' takes a single value
            smarty: {sufix: a, jdbc: {tabel: t}}     | 'smarty.sufix'              | 'smarty.jdbc.tabel'
            smarty.encoding: UTF-8                   | is unknown                  | Did you mean 'smarty.template-encoding'?
            smarty.html_escape: false                | is unknown                  | Did you mean 'smarty.escape_html'?
            smarty.default-modifiers: [trim, uper]   | smarty.default-modifiers    | Did you mean 'upper'?
            smarty.escape_html: ture                 | 'smarty.escape-html'        | Did you mean 'true'?
            smarty.compile-check: cachemis           | on, off or cachemiss        | Did you mean 'cachemiss'?
            smarty.time-zone: Europe/Berln           | 'smarty.time-zone'          | Did you mean 'Europe/Berlin'?
            smarty.cache-lifetime: soon              | 'smarty.cache-lifetime'     | a number of seconds
            smarty.security.enabled: flase           | 'smarty.security.enabled'   | Did you mean 'false'?
            smarty.security.allow-globals: maybe     | allow-globals               | true or false
            smarty.globals.engine: '@smartty'        | no bean 'smartty'           | Did you mean 'smarty'?
            smarty.static-classes.Money: com.x.Money | static-classes.Money        | no class 'com.x.Money'
            smarty.autoload-filters: trimwhitespac   | cannot be built             | Did you mean 'trimwhitespace'?
            smarty.content-type: text/html;charset=GBK | 'smarty.content-type'     | UTF-8
            """)
    void explainsAMistakeThatStopsStartUp(String mistake, String subject, String advice) {
        Contexts.web()
                .withInitializer(yaml(mistake))
                .run(context -> assertThat(analysis(context.getStartupFailure()).getDescription())
                        .contains(subject, advice));
    }

    @Test
    void explainsANameThatIsClaimedTwice() {
        runner.withBean("shout", Modifier.class, () -> (value, args) -> value)
                .withBean(Extension.class, () -> registry -> registry.modifier("shout", (value, args) -> value))
                .run(context -> assertThat(analysis(context.getStartupFailure()).getDescription())
                        .contains("'shout' is registered twice"));
    }

    @Test
    void explainsUnquotedBracesThatYamlReadsAsAMap() {
        runner.withInitializer(yaml("smarty:\n  left-delimiter: {\n  right-delimiter: }\n"))
                .run(context -> assertThat(analysis(context.getStartupFailure()).getDescription())
                        .contains("'smarty.left-delimiter' takes a single value", "Put the value in quotes"));
    }

    @Test
    void explainsAnUnquotedBraceThatYamlCannotRead() {
        Throwable failure =
                catchThrowable(() -> options("smarty:\n  left_delimiter: {\n  suffix: .html\n  order: 1\n"));

        assertThat(analysis(failure).getAction()).contains("Put the value in quotes");
        assertThat(analysis(catchThrowable(() -> options("other: {\n")))).isNull();
    }

    private static FailureAnalysis analysis(Throwable failure) {
        return new SmartyFailureAnalyzer().analyze(failure);
    }

    private static Map<String, Object> options(String properties) {
        try (GenericApplicationContext context = new GenericApplicationContext()) {
            yaml(properties).initialize(context);
            return new OptionProperties(context.getEnvironment()).bind();
        }
    }
}
