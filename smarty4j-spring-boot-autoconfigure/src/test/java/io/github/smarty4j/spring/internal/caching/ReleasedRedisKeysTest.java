package io.github.smarty4j.spring.internal.caching;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.cache.CacheKey;
import io.github.smarty4j.cache.CacheSelection;
import io.github.smarty4j.cache.CacheStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.springframework.data.redis.connection.lettuce.LettuceConnectionFactory;
import org.springframework.data.redis.core.RedisCallback;
import org.springframework.data.redis.core.StringRedisTemplate;

/** Reads all the keys that commit 42b66fb left in Redis after {@link #render} for the visitor "old", and one lock. */
@EnabledIfEnvironmentVariable(
        named = "SMARTY4J_REDIS_URL",
        matches = ".+",
        disabledReason = "SMARTY4J_REDIS_URL does not hold the URL of a Redis server")
class ReleasedRedisKeysTest {
    static final int PAGES = 10;
    static final CacheKey LOCKED = new CacheKey("page.tpl", "locked", "", "");

    private final String prefix = "test:" + UUID.randomUUID();
    private final LettuceConnectionFactory connections = new LettuceConnectionFactory(
            LettuceConnectionFactory.createRedisConfiguration(System.getenv("SMARTY4J_REDIS_URL")));
    private final StringRedisTemplate redis = new StringRedisTemplate(connections);

    static String render(CacheStore store, int page, String visitor) {
        return Smarty.builder()
                .cacheStore("shared", store)
                .options(Map.of("caching", true, "caching_type", "shared", "cache_lifetime", -1))
                .options(Map.of("cache_store_timeout", 60, "time_zone", "UTC"))
                .build()
                .createTemplate("string:{$a} {foreach [1, 'é'] as $i}{$i|cat:$n} {/foreach}{$a nocache}")
                .cacheId((page < 3 ? "shop|é " : "blog|") + page)
                .compileId(page % 2 == 0 ? "" : "dark")
                .assign("a", visitor)
                .assignNocache("n", visitor)
                .fetch();
    }

    @BeforeEach
    void restore() throws IOException {
        connections.afterPropertiesSet();
        for (String line : Files.readAllLines(Path.of("src/test/resources/caching/released-redis-keys.txt"))) {
            String[] words = line.replace("{PREFIX}", "{" + prefix + "}").split("\t", -1);
            byte[][] arguments = Stream.of(words)
                    .skip(1)
                    .map(word -> word.startsWith("base64:")
                            ? Base64.getDecoder().decode(word.substring("base64:".length()))
                            : word.getBytes(UTF_8))
                    .toArray(byte[][]::new);
            redis.execute((RedisCallback<Object>) connection -> connection.execute(words[0], arguments));
        }
    }

    @AfterEach
    void leaveNothing() {
        redis.delete(redis.keys("{" + prefix + "}*"));
        connections.destroy();
    }

    @Test
    void servesLocksAndClearsThem() throws IOException {
        CacheStore store = new RedisStore(connections, prefix);
        assertThat(render(store, PAGES, "new")).isEqualTo("new 1new énew new");

        for (int page = 0; page < PAGES; page++) {
            assertThat(render(store, page, "new")).isEqualTo("old 1new énew new");
        }
        assertThat(store.tryLock(LOCKED, "new", Duration.ofMinutes(1))).isFalse();
        assertThat(store.clear(CacheSelection.ALL.withCacheId("shop").withCompileId("dark")))
                .isEqualTo(1);
        assertThat(store.clear(CacheSelection.ALL.withCacheId("shop"))).isEqualTo(2);
        assertThat(store.clear(CacheSelection.ALL)).isEqualTo(8);
        assertThat(redis.keys("{" + prefix + "}:1:page:*")).isEmpty();
    }
}
