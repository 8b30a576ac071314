package io.github.smarty4j.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What every store must do. The Spring module compiles this file too, for its Redis store. */
public abstract class CacheStoreContract {
    private static final Duration HOUR = Duration.ofHours(1);
    private static final CacheKey KEY = key("id");

    /** Opens the test's store, which starts empty. Each call gives the view that another process would have. */
    protected abstract CacheStore open();

    /** Tells whether several processes can use the store, so that it must have locks. */
    protected boolean isShared() {
        return true;
    }

    protected static CacheKey key(String id) {
        return new CacheKey("page.tpl", id, "", "en");
    }

    protected static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    @Test
    void returnsTheBytesLastStored() throws IOException {
        byte[] binary = new byte[300_000];
        new Random(1).nextBytes(binary);
        assertThat(open().get(KEY)).isNull();

        open().put(KEY, bytes("old"), HOUR);
        open().put(KEY, binary, null);

        assertThat(open().get(KEY)).isEqualTo(binary);
    }

    @Test
    void keepsKeysApartThatDifferInAnyPart() throws IOException {
        List<CacheKey> keys = List.of(
                new CacheKey("ab", "", "", ""),
                new CacheKey("a", "b", "", ""),
                new CacheKey("a", "", "b", ""),
                new CacheKey("a", "", "", "b"),
                new CacheKey("", "", "", ""));
        CacheStore store = open();
        for (CacheKey key : keys) {
            store.put(key, bytes(key.toString()), HOUR);
        }

        for (CacheKey key : keys) {
            assertThat(store.get(key)).isEqualTo(bytes(key.toString()));
        }
    }

    @Test
    void takesAnyTextAsAnIdAndClearsItAlone() throws IOException {
        List<String> ids = List.of(
                "../../x",
                "/",
                ".",
                "CON",
                "a",
                "A",
                "a b",
                "a\nb",
                "a\0",
                "a}",
                "*",
                "[a",
                "(a",
                "{a}",
                "\\0020",
                " ",
                "東京",
                "\udc80",
                "\udc81",
                "?",
                "x".repeat(10_000),
                "");
        CacheStore store = open();
        for (String id : ids) {
            store.put(new CacheKey(id, id, id, id), bytes("of " + ids.indexOf(id)), HOUR);
        }

        for (String id : ids) {
            assertThat(store.get(new CacheKey(id, id, id, id))).isEqualTo(bytes("of " + ids.indexOf(id)));
            assertThat(store.clear(CacheSelection.ALL.withCacheId(id))).as(id).isOne();
        }
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
                 ,           ,     ,
            a.tpl,           ,     , 4 5
                 , shop      ,     , 3 5
                 , shop|shoes,     , 0 3 4 5
                 , shop|sh   ,     , 0 1 2 3 4 5
                 ,           , dark, 0 1 3 4
            a.tpl, shop      , dark, 0 1 3 4 5
            c.tpl,           ,     , 0 1 2 3 4 5
            """)
    void clearsWhatMeetsEveryCondition(String template, String id, String compileId, String expected)
            throws IOException {
        List<CacheKey> keys = List.of(
                new CacheKey("a.tpl", "shop", "", ""),
                new CacheKey("a.tpl", "shop|shoes", "", ""),
                new CacheKey("a.tpl", "shop|shoes|1", "dark", ""),
                new CacheKey("a.tpl", "shopping", "", ""),
                new CacheKey("b.tpl", "shop|hats", "", ""),
                new CacheKey("b.tpl", "", "dark", ""));
        CacheStore store = open();
        for (CacheKey key : keys) {
            store.put(key, bytes("page"), null);
        }

        int removed = open().clear(new CacheSelection(template, id, compileId, null));

        List<String> left = new ArrayList<>();
        for (CacheKey key : keys) {
            if (store.get(key) != null) {
                left.add(Integer.toString(keys.indexOf(key)));
            }
        }
        assertThat(String.join(" ", left)).isEqualTo(Objects.toString(expected, ""));
        assertThat(removed).isEqualTo(keys.size() - left.size());
    }

    @Test
    void clearsByAge() throws Exception {
        open().put(KEY, bytes("page"), null);
        Thread.sleep(20);

        assertThat(open().clear(CacheSelection.ALL.olderThan(HOUR))).isZero();
        assertThat(open().clear(CacheSelection.ALL.olderThan(Duration.ofMillis(10))))
                .isOne();
    }

    @Test
    void clearsAGroupOfManyPages() throws IOException {
        CacheStore store = open();
        for (int i = 0; i < 1100; i++) {
            store.put(new CacheKey(i % 2 + ".tpl", "many|" + i, "", ""), bytes("page"), HOUR);
        }

        assertThat(store.clear(new CacheSelection("1.tpl", "many", null, null))).isEqualTo(550);
        assertThat(store.clear(CacheSelection.ALL)).isEqualTo(550);
    }

    @Test
    void dropsAnEntryAfterItsTimeUnlessItWasReplaced() throws Exception {
        CacheStore store = open();
        store.put(key("brief"), bytes("page"), Duration.ofMillis(50));
        store.put(key("renewed"), bytes("page"), Duration.ofMillis(50));
        store.put(key("renewed"), bytes("page"), null);
        store.put(key("long"), bytes("page"), Duration.ofSeconds(Long.MAX_VALUE));
        Thread.sleep(80);

        assertThat(store.get(key("brief"))).isNull();
        assertThat(store.clear(CacheSelection.ALL)).isEqualTo(2);
    }

    @Test
    void neverShowsAReaderAPartOfAnEntry() throws Exception {
        CacheStore store = open();
        Set<String> versions = Set.of("a".repeat(100_000), "b".repeat(50_000));
        store.put(KEY, bytes(versions.iterator().next()), null);
        CompletableFuture<Void> writer = CompletableFuture.runAsync(() -> {
            for (int i = 0; i < 20; i++) {
                for (String version : versions) {
                    assertThatCode(() -> store.put(KEY, bytes(version), null)).doesNotThrowAnyException();
                }
            }
        });

        do {
            assertThat(versions.contains(new String(store.get(KEY), StandardCharsets.UTF_8)))
                    .isTrue();
        } while (!writer.isDone());
        writer.get();
    }

    @Test
    void givesALockToOneOwnerAtATimeIfItIsShared() throws IOException {
        assertThat(open().tryLock(KEY, "first", HOUR)).isTrue();
        assertThat(open().tryLock(key("other"), "second", HOUR)).isTrue();

        open().unlock(KEY, "second");
        assertThat(open().tryLock(KEY, "second", HOUR)).isEqualTo(!isShared());

        open().unlock(KEY, "first");
        assertThat(open().tryLock(KEY, "second", HOUR)).isTrue();
    }

    @Test
    void letsTheLockOfADeadOwnerLapse() throws Exception {
        open().tryLock(KEY, "dead", Duration.ofMillis(20));
        Thread.sleep(60);

        assertThat(open().tryLock(KEY, "alive", Duration.ofMillis(20))).isTrue();
    }
}
