package io.github.smarty4j.cache;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.Template;
import io.github.smarty4j.Theme;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Renders that share an entry, though they differ in their nocache variables or their ids. */
class VisitorsTest {
    @TempDir
    Path root;

    private static String visit(Smarty smarty, String... nocache) {
        Template page = smarty.createTemplate("page.tpl");
        for (String name : nocache) {
            page.assignNocache(name, name);
        }
        return page.fetch();
    }

    @ParameterizedTest
    @ValueSource(strings = {"{run}[{$user}|{$note}]", "{cache}{run}[{$user}|{$note}]{/cache}"})
    void aVariableBecomesAHoleOnceAnyRenderMarksIt(String page) throws IOException {
        Smarty smarty = new CachedSite(root).write("page.tpl", page).builder().build();
        assertThat(visit(smarty)).isEqualTo("1[|]");
        assertThat(visit(smarty, "unread")).isEqualTo("1[|]");
        assertThat(visit(smarty, "user")).isEqualTo("2[user|]");
        assertThat(visit(smarty)).isEqualTo("2[|]");
        assertThat(visit(smarty, "note")).isEqualTo("3[|note]");
        assertThat(visit(smarty, "user")).isEqualTo("3[user|]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"memory", "file"})
    void aPageIsClearedByItsThemeAndByItsCompileId(String store) throws IOException {
        Smarty smarty = new CachedSite(root)
                .write("page.tpl", "{include 'part.tpl' cache_lifetime=60 compile_id=own}", "part.tpl", "part")
                .builder()
                .options(Map.of("caching_type", store, "compile_id", "v1"))
                .build();
        for (Map.Entry<String, Integer> id :
                Map.of("dark", 2, "v1", 4, "own", 2, "v", 0).entrySet()) {
            for (String theme : List.of("dark", "light")) {
                smarty.createTemplate("page.tpl").theme(Theme.of(theme)).fetch();
            }
            assertThat(smarty.clearCache(CacheSelection.ALL.withCompileId(id.getKey())))
                    .as(id.getKey())
                    .isEqualTo(id.getValue());
        }
    }
}
