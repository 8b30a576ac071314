package io.github.smarty4j.cache;

import io.github.smarty4j.Observer;
import io.github.smarty4j.Smarty;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/** Templates in a temporary directory, and engines that cache them. <code>{run}</code> prints how often it has run. */
final class CachedSite implements Observer {
    final AtomicInteger runs = new AtomicInteger();
    final List<String> events = Collections.synchronizedList(new ArrayList<>());
    private final Path root;

    CachedSite(Path root) {
        this.root = root;
    }

    /** Writes files from pairs of path and text. */
    CachedSite write(String... pathsAndTexts) throws IOException {
        for (int i = 0; i < pathsAndTexts.length; i += 2) {
            Path file = root.resolve(pathsAndTexts[i]);
            Files.createDirectories(file.getParent());
            Files.writeString(file, pathsAndTexts[i + 1]);
        }
        return this;
    }

    Smarty.Builder builder() {
        return Smarty.builder()
                .options(Map.of(
                        "template_dir",
                        root,
                        "config_dir",
                        root,
                        "cache_dir",
                        root.resolve("cache").toString()))
                .options(Map.of(
                        "caching", true, "compile_check_interval", 0, "cache_store_timeout", 60, "locking_timeout", 60))
                .function("run", (params, context) -> runs.incrementAndGet())
                .observer(this);
    }

    Smarty.Builder builder(CacheStore store) {
        return builder().cacheStore("test", store).option("caching_type", "test");
    }

    static String page(Smarty smarty) {
        return smarty.fetch("page.tpl", Map.of());
    }

    @Override
    public void cacheLookup(String template, boolean hit) {
        events.add((hit ? "hit " : "miss ") + template);
    }

    @Override
    public void cacheStoreFailed(Throwable failure) {
        events.add("failed");
    }
}
