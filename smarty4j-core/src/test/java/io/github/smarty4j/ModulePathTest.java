package io.github.smarty4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.File;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.spi.ToolProvider;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassWriter;

class ModulePathTest {
    private static final Path CORE = location(Smarty.class);
    private static final String TEMPLATE =
            "{foreach $items as $item}{$item.name|upper}: {$item->cents|money}{/foreach};"
                    + " {label name=jam cents=2}; {nocache}{$items|json_encode|strlen}{/nocache}; {trans}Hello{/trans};"
                    + " {'&eacute;'|html_entity_decode|urlencode}";

    @BeforeEach
    void needsTheDescriptor() {
        assumeTrue(Files.exists(CORE.resolve("module-info.class")), "this build left out module-info.java");
    }

    @Test
    void theApiAndNothingElseIsExportedToAll() {
        var module =
                ModuleFinder.of(CORE).find("io.github.smarty4j").orElseThrow().descriptor();
        assertThat(module.exports())
                .filteredOn(export -> !export.isQualified())
                .map(ModuleDescriptor.Exports::source)
                .containsExactlyInAnyOrderElementsOf(module.packages().stream()
                        .filter(name -> !name.contains(".internal"))
                        .toList());
        assertThat(module.exports())
                .filteredOn(ModuleDescriptor.Exports::isQualified)
                .map(ModuleDescriptor.Exports::targets)
                .containsOnly(Set.of("io.github.smarty4j.spring"));
    }

    @Test
    @Timeout(120)
    void aModularApplicationRendersItsRecordsWithItsPlugins(@TempDir Path classes) throws Exception {
        Path sources = Path.of("src/test/resources/modular");
        String modules = String.join(
                File.pathSeparator,
                List.of(CORE, location(Caffeine.class), location(ClassWriter.class), location(Nullable.class), classes)
                        .stream()
                        .map(Path::toString)
                        .toList());
        int compiled = ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(
                        System.out,
                        System.err,
                        "-parameters",
                        "-proc:none",
                        "-p",
                        modules,
                        "-d",
                        classes.toString(),
                        sources.resolve("module-info.java").toString(),
                        sources.resolve("shop/Shop.java").toString());
        assertThat(compiled).isZero();

        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process shop = new ProcessBuilder(java, "-p", modules, "-m", "shop/shop.Shop", TEMPLATE)
                .redirectErrorStream(true)
                .start();

        assertThat(new String(shop.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .endsWith("TEA &amp; MILK: 3 EUR; jam=2; 35; Hello; %C3%A9");
        assertThat(shop.waitFor()).isZero();
    }

    private static Path location(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
