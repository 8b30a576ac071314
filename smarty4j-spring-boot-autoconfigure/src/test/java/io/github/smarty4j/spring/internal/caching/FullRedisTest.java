package io.github.smarty4j.spring.internal.caching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.api.Assumptions.abort;

import io.github.smarty4j.cache.CacheKey;
import io.github.smarty4j.cache.CacheSelection;
import io.github.smarty4j.cache.CacheStore;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.data.redis.connection.lettuce.LettuceConnectionFactory;

/** It starts a server of its own, since the limit holds for all of a server's clients. */
class FullRedisTest {

    @Test
    void writesNothingBeyondMaxmemoryAndStillReadsAndClears(@TempDir Path directory) throws IOException {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Path log = directory.resolve("redis.log");
        Process server = start(port, log);
        LettuceConnectionFactory connections = new LettuceConnectionFactory("127.0.0.1", port);
        try {
            Awaitility.await()
                    .atMost(Duration.ofMinutes(1))
                    .until(() -> Files.readString(log).contains("Ready to accept"));
            connections.afterPropertiesSet();
            CacheStore store = new RedisStore(connections, "full");
            // Each is written twice, as replacing a page must not get round the limit either.
            assertThatIOException()
                    .isThrownBy(() -> {
                        for (int i = 0; i < 400; i++) {
                            store.put(key(i / 2), new byte[50_000], Duration.ofHours(1));
                        }
                    })
                    .withMessageContaining("OOM");

            assertThat(store.get(key(0))).hasSize(50_000);
            assertThat(store.clear(CacheSelection.ALL)).isBetween(1, 80);
        } finally {
            connections.destroy();
            server.destroyForcibly();
        }
    }

    private static CacheKey key(int number) {
        return new CacheKey("page.tpl", "id" + number, "", "");
    }

    private static Process start(int port, Path log) {
        try {
            return new ProcessBuilder(("redis-server --bind 127.0.0.1 --maxmemory 4mb --port " + port).split(" "))
                    .directory(log.getParent().toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
        } catch (IOException e) {
            return abort("redis-server is not installed");
        }
    }
}
