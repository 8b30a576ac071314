package io.github.smarty4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChangingFilesTest {
    private Site site;
    private Smarty smarty;

    @BeforeEach
    void createSite(@TempDir Path root) {
        site = new Site(root).write("templates/a.tpl", "old");
        smarty = site.builder()
                .compileCheckInterval(Duration.ZERO)
                .locale(Locale.FRENCH)
                .build();
    }

    private String page() {
        return smarty.fetch("a.tpl", Map.of());
    }

    @Test
    void showsAFinishedEditAtOnce() {
        assertThat(page()).isEqualTo("old");
        site.write("templates/a.tpl", "newer");
        assertThat(page()).isEqualTo("newer");
    }

    @Test
    void keepsTheLastVersionOfWhatHasJustBeenTruncated() {
        site.write(
                "templates/a.tpl", "{config_load 'a.conf'}{#a#} {t}b{/t}",
                "configs/a.conf", "a = un",
                "locale/fr.po", "msgid \"b\"\nmsgstr \"deux\"");
        assertThat(page()).isEqualTo("un deux");
        for (String file : List.of("configs/a.conf", "locale/fr.po", "templates/a.tpl")) {
            site.write(file, "");
        }
        assertThat(page()).isEqualTo("un deux");
    }

    @Test
    void believesAFileThatStaysEmptyOrGone() throws IOException {
        assertThat(page()).isEqualTo("old");
        Path file = site.write("templates/a.tpl", "").root().resolve("templates/a.tpl");
        Files.setLastModifiedTime(file, FileTime.from(Instant.now().minusSeconds(3)));
        assertThat(page()).isEmpty();
        Files.delete(file);
        assertThatThrownBy(this::page).hasMessageContaining("not found");
    }

    @Test
    void servesOnlyWholeVersionsOfAFileThatIsSavedInPlace() throws InterruptedException {
        Set<String> pages = new HashSet<>(Set.of(page()));
        CompletableFuture<Void> writer = CompletableFuture.runAsync(() -> {
            for (int i = 0; i < 2000; i++) {
                site.write("templates/a.tpl", i % 2 == 0 ? "{if true}one{/if}" : "two");
            }
        });
        while (!writer.isDone()) {
            pages.add(page());
        }
        writer.join();
        assertThat(pages).isSubsetOf("old", "one", "two");
        Site.awaitOutput(this::page, "two");
    }

    @Test
    void listsTheTemplatesOfAConfigMapOnce() throws IOException {
        assumeTrue(File.separatorChar == '/', "links need a privilege on Windows");
        site.write("templates/..2026_01_01/b.tpl", "{if}", "templates/..2026_01_01/sub/c.tpl", "{if}");
        Path templates = site.root().resolve("templates");
        Files.createSymbolicLink(templates.resolve("..data"), Path.of("..2026_01_01"));
        Files.createSymbolicLink(templates.resolve("b.tpl"), Path.of("..data/b.tpl"));
        Files.createSymbolicLink(templates.resolve("sub"), Path.of("..data/sub"));
        assertThat(smarty.compileAll(".tpl"))
                .extracting(e -> e.getLocation().template())
                .containsExactlyInAnyOrder("b.tpl", "sub/c.tpl");
    }

    @Test
    void findsAFileThatWasDeletedAndMadeAgain() throws IOException {
        assertThat(page()).isEqualTo("old");
        Files.delete(site.root().resolve("templates/a.tpl"));
        assertThatThrownBy(this::page).hasMessageContaining("not found");
        site.write("templates/a.tpl", "new");
        assertThat(page()).isEqualTo("new");
    }
}
