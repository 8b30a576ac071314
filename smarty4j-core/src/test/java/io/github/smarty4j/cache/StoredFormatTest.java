package io.github.smarty4j.cache;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.internal.feature.cache.FileStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Files that version 1 wrote must keep opening. If this fails because the layout or the numbering of sections has
 * changed, raise the format's version, so that old entries are misses, and add a fixture for the new one.
 */
class StoredFormatTest {
    private static final Path FIXTURES = Path.of("src/test/resources/cache");
    private static final CacheKey KEY = new CacheKey("page.tpl", "shop|é", "dark", "variant");

    /** Answers every key with one entry. */
    record Holding(AtomicReference<byte[]> entry) implements CacheStore {
        @Override
        public byte[] get(CacheKey key) {
            return entry.get();
        }

        @Override
        public void put(CacheKey key, byte[] bytes, Duration keep) {
            entry.set(bytes);
        }

        @Override
        public int clear(CacheSelection selection) {
            return 0;
        }
    }

    static String render(Path root, CacheStore store, String visitor) throws IOException {
        CachedSite site = new CachedSite(root)
                .write(
                        "page.tpl",
                                "{extends 'layout.tpl'}{block b}{foreach [1.5, 'é'] as $i}{include './part.tpl'}{/foreach}{/block}",
                        "layout.tpl",
                                "{config_load 'site.conf'}{function f}{#title#|cat:$n}{/function}{$a}:{block b}{/block}{f}",
                        "part.tpl", "{$i|cat:$i@index:$n};",
                        "site.conf", "title = Shop");
        return site.builder(store)
                .option("cache_lifetime", -1)
                .build()
                .createTemplate("page.tpl")
                .assign("a", visitor)
                .assignNocache("n", visitor)
                .fetch();
    }

    @Test
    void replaysAnEntryOfVersion1(@TempDir Path root) throws IOException {
        CacheStore store = new Holding(new AtomicReference<>(Files.readAllBytes(FIXTURES.resolve("entry-v1.bin"))));

        assertThat(render(root, store, "new")).isEqualTo("old:1.50new;é1new;Shopnew");
    }

    @Test
    void readsAndClearsAFileOfVersion1(@TempDir Path root) throws IOException {
        String digest = "c5f94da5be890b4a278a245d89b7fd0004d8f0d75581f3c9afbdd660916a2ce1";
        Files.copy(
                FIXTURES.resolve("file-v1.bin"),
                Files.createDirectory(root.resolve(digest.substring(0, 2))).resolve(digest + ".page"));
        CacheStore store = new FileStore(root);

        assertThat(store.get(KEY)).asString().isEqualTo("entry");
        assertThat(store.clear(new CacheSelection("page.tpl", "shop", "dark", null)))
                .isOne();
    }
}
