package io.github.smarty4j.spring.internal.caching;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.cache.CacheKey;
import io.github.smarty4j.cache.CacheSelection;
import io.github.smarty4j.cache.CacheStore;
import io.github.smarty4j.cache.CacheStoreContract;
import io.github.smarty4j.spring.Contexts;
import io.github.smarty4j.spring.autoconfigure.SmartyCacheAutoConfiguration;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.data.redis.connection.RedisConnectionFactory;
import org.springframework.data.redis.connection.lettuce.LettuceConnectionFactory;
import org.springframework.data.redis.core.StringRedisTemplate;

@EnabledIfEnvironmentVariable(
        named = "SMARTY4J_REDIS_URL",
        matches = ".+",
        disabledReason = "SMARTY4J_REDIS_URL does not hold the URL of a Redis server")
class RedisStoreTest extends CacheStoreContract {
    private static LettuceConnectionFactory connections;
    private static StringRedisTemplate redis;

    private final String prefix = "test:" + UUID.randomUUID();
    private final String index = "{" + prefix + "}:1:index";

    private static LettuceConnectionFactory server() {
        return new LettuceConnectionFactory(
                LettuceConnectionFactory.createRedisConfiguration(System.getenv("SMARTY4J_REDIS_URL")));
    }

    @BeforeAll
    static void connect() {
        connections = server();
        connections.afterPropertiesSet();
        redis = new StringRedisTemplate(connections);
    }

    @AfterAll
    static void disconnect() {
        connections.destroy();
    }

    @AfterEach
    void leaveNothing() {
        redis.delete(redis.keys("{" + prefix + "}*"));
    }

    @Override
    protected CacheStore open() {
        return new RedisStore(connections, prefix);
    }

    @Test
    void keepsOpeningVersion1OfItsLayout() throws IOException {
        String digest = key("shop|é").digest();
        redis.opsForHash()
                .putAll("{" + prefix + "}:1:page:" + digest, Map.of("entry", "page", "stored", "1700000000000"));
        redis.opsForZSet().add(index, "shop|\\00e9| page.tpl  " + digest, 0);

        assertThat(open().get(key("shop|é"))).isEqualTo(bytes("page"));
        assertThat(open().clear(new CacheSelection("page.tpl", "shop", "", Duration.ofDays(1))))
                .isOne();
        assertThat(redis.keys("{" + prefix + "}*")).isEmpty();
    }

    @Test
    void boundsItsIndexWhenPagesAreEvicted() throws IOException {
        CacheStore store = open();
        for (int i = 0; i < 500; i++) {
            store.put(key("page" + i), bytes("page"), null);
            redis.delete("{" + prefix + "}:1:page:" + key("page" + (i - 50)).digest());
        }

        assertThat(redis.opsForZSet().size(index)).isBetween(50L, 100L);
    }

    @Test
    void keepsItsIndexAsLongAsItsLastPage() throws IOException {
        CacheStore store = open();
        store.put(key("long"), bytes("page"), Duration.ofHours(2));
        for (int i = 0; i < 8; i++) {
            store.put(key("short" + i), bytes("page"), Duration.ofMinutes(10));
            assertThat(redis.keys("{" + prefix + "}*")).allMatch(key -> redis.getExpire(key) > 0);
        }
        assertThat(redis.getExpire(index)).isBetween(3600L, 7200L);

        store.put(key("long"), bytes("page"), null);
        store.put(key("short"), bytes("page"), Duration.ofMinutes(10));

        assertThat(redis.getExpire(index)).isEqualTo(-1);
        assertThat(redis.getExpire("{" + prefix + "}:1:page:" + key("long").digest()))
                .isEqualTo(-1);
    }

    @ParameterizedTest
    @CsvSource({"v2, 1", "dark, 1", "ark, 0"})
    void clearsByAnyOfAKeysCompileIds(String compileId, int removed) throws IOException {
        open().put(new CacheKey("page.tpl", "id", "v2\ndark", ""), bytes("page"), null);

        assertThat(open().clear(CacheSelection.ALL.withCompileId(compileId))).isEqualTo(removed);
    }

    @Test
    void servesNoPageThatItCouldNotClear() throws IOException {
        open().put(key("id"), bytes("page"), null);
        redis.delete(index);

        assertThat(open().get(key("id"))).isNull();
    }

    @Test
    void leavesThePagesOfAnotherPrefix() throws IOException {
        open().put(key("id"), bytes("page"), null);

        assertThat(new RedisStore(connections, prefix + "2").clear(CacheSelection.ALL))
                .isZero();
        assertThat(open().get(key("id"))).isNotNull();
    }

    @Test
    void isChosenByItsTypeAndSharedByApplications() {
        for (String visitor : List.of("first", "second")) {
            Contexts.plain()
                    .withUserConfiguration(SmartyCacheAutoConfiguration.class)
                    .withBean(RedisConnectionFactory.class, RedisStoreTest::server)
                    .withPropertyValues(
                            "smarty.caching=true",
                            "smarty.caching_type=redis",
                            "smarty.cache-store-timeout=60",
                            "smarty.redis.key-prefix=" + prefix)
                    .run(context -> assertThat(context.getBean(Smarty.class)
                                    .createTemplate("string:{$a} {$a nocache}")
                                    .cacheId("id")
                                    .assign("a", visitor)
                                    .fetch())
                            .isEqualTo("first " + visitor));
        }
    }
}
