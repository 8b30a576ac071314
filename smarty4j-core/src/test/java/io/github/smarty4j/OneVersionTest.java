package io.github.smarty4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A render keeps to one version of each file, though another render loads a newer one meanwhile. */
class OneVersionTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{include 'i.tpl'}{edit}{include 'i.tpl'}",
                "{include 'i.tpl'}{edit}{include './i.tpl'}",
                "{include 'i.tpl'}{edit}{include 'file:i.tpl'}",
                "{include 'i.tpl'}{edit}{include 'child.tpl'}",
                "{include 'i.tpl'}{edit}{cache}{include 'i.tpl'}{/cache}",
                "{include 'i.tpl'}{edit}{include 'i.tpl' cache_lifetime=60}",
                "{cache}{include 'i.tpl'}{/cache}{edit}{include 'i.tpl'}",
                "{$name = 'i.tpl'}{foreach [1, 2] as $i}{include $name}{edit}{/foreach}",
                "{config_load 'i.conf'}{#v#}{edit}{config_load 'i.conf'}{#v#}"
            })
    void anEditShowsInTheNextRender(String page, @TempDir Path root) {
        Site site = new Site(root)
                .write("templates/page.tpl", page, "templates/child.tpl", "{extends 'i.tpl'}")
                .write("templates/i.tpl", "old", "configs/i.conf", "v = old");
        AtomicReference<Smarty> engine = new AtomicReference<>();
        engine.set(site.builder()
                .function("edit", (params, context) -> {
                    site.write("templates/i.tpl", "newer", "configs/i.conf", "v = newer");
                    engine.get().clearCompiledTemplates();
                    return "";
                })
                .build());
        assertThat(engine.get().fetch("page.tpl", Map.of())).isEqualTo("oldold");
        assertThat(engine.get().fetch("page.tpl", Map.of())).isEqualTo("newernewer");
    }
}
