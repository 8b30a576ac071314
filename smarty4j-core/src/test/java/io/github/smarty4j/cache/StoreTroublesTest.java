package io.github.smarty4j.cache;

import static io.github.smarty4j.cache.CachedSite.page;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.smarty4j.Smarty;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A store may be down, slow, damaged or contended, and pages still render. */
class StoreTroublesTest {
    private final Faulty store = new Faulty();
    private CachedSite site;

    /** Holds one entry, whatever the key. */
    private static final class Faulty implements CacheStore {
        volatile byte[] entry;
        volatile Callable<?> reading = () -> null;
        volatile Callable<?> writing = () -> null;

        private static void suffer(Callable<?> trouble) throws IOException {
            try {
                trouble.call();
            } catch (Exception e) {
                throw new IOException(e);
            }
        }

        @Override
        public byte[] get(CacheKey key) throws IOException {
            suffer(reading);
            return entry;
        }

        @Override
        public void put(CacheKey key, byte[] bytes, Duration keep) throws IOException {
            suffer(writing);
            entry = bytes;
        }

        @Override
        public int clear(CacheSelection selection) throws IOException {
            suffer(writing);
            return 0;
        }
    }

    private static Object fail() throws IOException {
        throw new IOException("out of order");
    }

    @BeforeEach
    void start(@TempDir Path root) throws IOException {
        site = new CachedSite(root).write("page.tpl", "{run}");
    }

    @Test
    void rendersWhileTheStoreIsDownAndSaysSoOnce() throws InterruptedException {
        Smarty smarty = site.builder(store).option("cache_locking", true).build();
        store.reading = StoreTroublesTest::fail;
        store.writing = StoreTroublesTest::fail;

        try (CacheLog log = new CacheLog()) {
            assertThat(List.of(page(smarty), page(smarty), page(smarty))).containsExactly("1", "2", "3");
            assertThat(site.events).contains("failed");
            assertThatThrownBy(smarty::clearAllCache)
                    .isInstanceOf(UncheckedIOException.class)
                    .hasMessageContaining("out of order");

            store.reading = () -> null;
            store.writing = () -> null;
            while (!page(smarty).equals(page(smarty))) {
                Thread.sleep(50);
            }
            assertThat(log.lines).hasSize(2);
            assertThat(log.lines.get(0)).startsWith("WARNING").contains("out of order");
            assertThat(log.lines.get(1)).isEqualTo("INFO the cache store works again");
        }
    }

    @Test
    void doesNotWaitForAStoreThatHangs() {
        Smarty smarty =
                site.builder(store).option("cache_store_timeout", "20ms").build();
        store.reading = () -> new CompletableFuture<>().get();

        try (CacheLog log = new CacheLog()) {
            assertThat(page(smarty)).isEqualTo("1");
            assertThat(log.lines).first().asString().contains("cache_store_timeout");
        }
    }

    @Test
    void stillReadsFromAStoreThatIsFullAndSaysSoOnce() {
        Smarty smarty = site.builder(store).build();
        page(smarty);
        store.writing = StoreTroublesTest::fail;

        try (CacheLog log = new CacheLog()) {
            for (int i = 0; i < 3; i++) {
                smarty.createTemplate("page.tpl").option("force_cache", true).fetch();
                assertThat(page(smarty)).isEqualTo("1");
            }
            assertThat(log.lines).hasSize(1);
        }
    }

    @Test
    void takesAnEntryThatIsCutOrChangedAnywhereForAMiss() throws IOException {
        site.write("page.tpl", "{$x = 1}{make_nocache $x}{$a}{$x nocache}");
        Smarty smarty = site.builder(store).build();
        smarty.fetch("page.tpl", Map.of("a", "old"));
        byte[] good = store.entry;

        for (int i = 0; i < good.length; i++) {
            store.entry = Arrays.copyOf(good, i);
            assertThat(smarty.fetch("page.tpl", Map.of("a", "new"))).isEqualTo("new1");
            store.entry = good.clone();
            store.entry[i] ^= 1;
            assertThat(smarty.fetch("page.tpl", Map.of("a", "new"))).isEqualTo("new1");
        }
    }

    @Test
    void takesAnEntryOfAnotherFormatForAMiss() {
        Smarty smarty = site.builder(store).build();
        page(smarty);
        ByteBuffer entry = ByteBuffer.wrap(store.entry).put(4, (byte) 99);
        CRC32C checksum = new CRC32C();
        checksum.update(store.entry, 0, store.entry.length - 4);
        entry.putInt(store.entry.length - 4, (int) checksum.getValue());

        assertThat(page(smarty)).isEqualTo("2");
    }

    @Test
    void takesAnEntryForAnotherVersionOfTheTemplateForAMiss() throws IOException {
        page(site.builder(store).build());
        assertThat(page(site.builder(store).build())).isEqualTo("1");
        site.write("page.tpl", "{run }");

        assertThat(page(site.builder(store).build())).isEqualTo("2");
    }

    @Test
    void rendersAColdPageOnceFor200Requests() throws Exception {
        assertThat(rush(200, List.of(site.builder()))).hasSize(200);
        assertThat(site.runs).hasValue(1);
    }

    @Test
    void rendersAColdPageOnceAcrossEnginesThatLock() throws Exception {
        Supplier<Smarty.Builder> instance =
                () -> site.builder().options(Map.of("caching_type", "file", "cache_locking", true));

        assertThat(rush(12, List.of(instance.get(), instance.get(), instance.get())))
                .hasSize(12);
        assertThat(site.runs).hasValue(1);
    }

    /** Sends requests at once to a page that stays in the making until all have been sent, and checks that each gets its own. */
    private List<Future<String>> rush(int count, List<Smarty.Builder> builders) throws Exception {
        site.write("page.tpl", "{run}{wait}:{$user}");
        CountDownLatch sent = new CountDownLatch(count);
        List<Smarty> engines = builders.stream()
                .map(builder -> builder.function("wait", (params, context) -> await(sent))
                        .build())
                .toList();
        List<Callable<String>> requests = IntStream.range(0, count)
                .<Callable<String>>mapToObj(i -> () -> {
                    sent.countDown();
                    return engines.get(i % engines.size())
                            .createTemplate("page.tpl")
                            .assignNocache("user", i)
                            .fetch();
                })
                .toList();
        ExecutorService threads = Executors.newFixedThreadPool(count);
        try {
            List<Future<String>> pages = threads.invokeAll(requests);
            for (int i = 0; i < count; i++) {
                assertThat(pages.get(i).get()).isEqualTo("1:" + i);
            }
            return pages;
        } finally {
            threads.shutdownNow();
        }
    }

    private static String await(CountDownLatch latch) {
        assertThatCode(() -> {
                    latch.await();
                    Thread.sleep(100);
                })
                .doesNotThrowAnyException();
        return "";
    }

    @Test
    void rendersAnywayWhenALockIsNeverReleased() {
        CacheStore locked = new CacheStore() {
            @Override
            public byte[] get(CacheKey key) {
                return null;
            }

            @Override
            public void put(CacheKey key, byte[] entry, Duration keep) {}

            @Override
            public int clear(CacheSelection selection) {
                return 0;
            }

            @Override
            public boolean tryLock(CacheKey key, String owner, Duration timeout) {
                return false;
            }
        };

        assertThat(page(site.builder(locked)
                        .options(Map.of("cache_locking", true, "locking_timeout", "50ms"))
                        .build()))
                .isEqualTo("1");
    }
}
