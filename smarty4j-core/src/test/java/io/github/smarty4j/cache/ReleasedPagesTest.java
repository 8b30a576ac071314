package io.github.smarty4j.cache;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.plugin.Body;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.SmartyBlock;
import io.github.smarty4j.plugin.SmartyFunction;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.value.Markup;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * Reads a cache directory that commit 42b66fb filled, by {@link #render} with the visitor "old". Each page must still
 * be a hit, and print what that commit printed for the visitor "new". Never write these files again.
 */
class ReleasedPagesTest {
    private static final Path RELEASED = Path.of("src/test/resources/cache/released");

    @TempDir
    static Path root;

    record Product(String name) {}

    public static final class Plugins {
        @SmartyFunction(cacheable = false, cachedAttributes = "kept")
        public String live(@Default("") String kept, @Default("") String fresh) {
            return kept + "/" + fresh;
        }

        @SmartyModifier(cacheable = false)
        public String stamped(String text, Context context) {
            return text + context.get("n");
        }

        @SmartyBlock(cacheable = false)
        public String each(Body body) {
            return "<" + body.render() + ">";
        }

        @SmartyBlock
        public String box(Body body) {
            return body.render().toUpperCase(Locale.ROOT);
        }

        @SmartyFunction
        public Object peek(String name, Context context) {
            return context.get(name);
        }

        @SmartyFunction
        public Markup nested(Context context) {
            return context.render("hole.tpl", Map.of());
        }

        @SmartyFunction(cacheFor = "-1")
        public Markup menu(int kept, Context context) {
            return context.render("hole.tpl", Map.of("a", kept + ":" + context.get("a")));
        }
    }

    @BeforeAll
    static void copy() throws IOException {
        try (Stream<Path> files = Files.walk(RELEASED)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = root.resolve(RELEASED.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/cache/released/pages.txt", delimiter = '\t', quoteCharacter = '`')
    void isStillAHit(String name, String template, String expected) throws IOException {
        CachedSite site = new CachedSite(root).write("templates/" + name + ".tpl", template);

        assertThat(render(site, name, "new")).isEqualTo(expected);
        assertThat(site.events).first().isEqualTo("hit " + name + ".tpl");
        assertThat(site.events).noneMatch(event -> event.startsWith("failed"));
    }

    static String render(CachedSite site, String name, String visitor) {
        Path templates = root.resolve("templates");
        Smarty smarty = site.builder()
                .options(Map.of("template_dir", templates, "config_dir", templates, "caching_type", "file"))
                .options(Map.of("cache_lifetime", -1, "locale", "de-DE", "time_zone", "Europe/Berlin"))
                .plugins(new Plugins())
                .insert("clock", (params, context) -> params.get("p") + ":" + context.get("n"))
                .build();
        return smarty.createTemplate(name + ".tpl")
                .cacheId("shop|é")
                .assign("a", visitor)
                .assignNocache("n", visitor.equals("old") ? "n1" : "n2")
                .assign("product", new Product(visitor))
                .assign("values", visitor.equals("old") ? valuesOfEveryStoredType() : List.of())
                .request(group -> Map.of("q", visitor))
                .fetch();
    }

    private static List<Object> valuesOfEveryStoredType() {
        ZonedDateTime time = ZonedDateTime.parse("2024-02-29T10:15:30+01:00[Europe/Berlin]");
        return Arrays.asList(
                null,
                "é",
                1L,
                1.5,
                true,
                Markup.of("<b>"),
                new BigDecimal("1.10"),
                BigInteger.TEN.pow(30),
                time.toInstant(),
                time.toLocalDate(),
                time.toLocalDateTime(),
                time.toOffsetDateTime(),
                time,
                new UUID(1, 2),
                Map.of("key", List.of(new Product("mug"))));
    }
}
