package io.github.smarty4j.spring.internal.jdbc;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.jdbc.CannotGetJdbcConnectionException;

/**
 * Asks for rows' versions without making a render wait for the pool, whose last connection that render may itself hold.
 * A row that was seen before is checked on another thread, and counts as unchanged until the answer comes.
 */
final class VersionChecks {
    private static final Log logger = LogFactory.getLog(VersionChecks.class);
    private static final long PATIENCE_MILLIS = 500;

    /** A database may match a name in any letter case, so the rows do not bound the names. */
    private static final int MOST_KNOWN = 10_000;

    private final Function<String, @Nullable String> query;
    private final Map<String, String> known = new ConcurrentHashMap<>();
    private final Map<String, CompletableFuture<@Nullable String>> running = new ConcurrentHashMap<>();
    private final SimpleAsyncTaskExecutor threads = new SimpleAsyncTaskExecutor("smarty-jdbc-");

    VersionChecks(Function<String, @Nullable String> query) {
        this.query = query;
        threads.setDaemon(true);
    }

    /** The row's version, or null if there is no row. */
    @Nullable
    String of(String name) {
        String last = known.get(name);
        if (last == null) {
            return ask(name);
        }
        CompletableFuture<@Nullable String> mine = new CompletableFuture<>();
        CompletableFuture<@Nullable String> earlier = running.putIfAbsent(name, mine);
        if (earlier == null) {
            mine.completeOnTimeout(last, PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
            threads.execute(() -> check(name, last, mine));
        }
        try {
            return (earlier == null ? mine : earlier).join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }

    private void check(String name, String last, CompletableFuture<@Nullable String> answer) {
        // It is removed before the answer is given, so that whoever has the answer starts a new check next time.
        try {
            String version = ask(name);
            running.remove(name);
            answer.complete(version);
        } catch (CannotGetJdbcConnectionException e) {
            logger.warn("No connection to check the template '" + name + "', so it counts as unchanged: "
                    + e.getMostSpecificCause());
            running.remove(name);
            answer.complete(last);
        } catch (RuntimeException | Error e) {
            running.remove(name);
            answer.completeExceptionally(e);
        }
    }

    private @Nullable String ask(String name) {
        String version = query.apply(name);
        if (version == null) {
            known.remove(name);
        } else {
            if (known.size() >= MOST_KNOWN) {
                known.clear();
            }
            known.put(name, version);
        }
        return version;
    }
}
