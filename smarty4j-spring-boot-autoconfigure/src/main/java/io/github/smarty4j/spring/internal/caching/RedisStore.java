package io.github.smarty4j.spring.internal.caching;

import io.github.smarty4j.cache.CacheKey;
import io.github.smarty4j.cache.CacheSelection;
import io.github.smarty4j.cache.CacheStore;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.data.redis.connection.RedisConnectionFactory;
import org.springframework.data.redis.core.RedisTemplate;
import org.springframework.data.redis.core.script.RedisScript;
import org.springframework.data.redis.serializer.RedisSerializer;

/**
 * Keeps entries in Redis. Each page is a hash, and one sorted set lists them all by cache id, so that a group is a range
 * of it. Each change is one script, so the two always agree. The braces in the keys put them in one slot of a cluster.
 *
 * <p>A member of the index is the escaped cache id and a bar, and then after a space each the template, the compile id
 * and the key's digest, which names the page.
 */
public final class RedisStore implements CacheStore {
    private static final int VERSION = 1;
    private static final int BATCH = 500;

    /** Redis refuses a time to live that overflows its clock. */
    private static final long LONGEST_MILLIS = Long.MAX_VALUE / 2;

    /** Redis may evict the index. A page that it does not list could not be cleared, and so counts as absent. */
    private static final RedisScript<byte[]> GET = RedisScript.of("""
            if redis.call('ZSCORE', KEYS[2], ARGV[1]) then return redis.call('HGET', KEYS[1], 'entry') end
            return false
            """, byte[].class);

    /**
     * Redis holds a script to {@code maxmemory} only at its first write, so that must be one that takes memory. The index
     * lasts as long as its last page. It returns the next few members in turn, to be dropped if their pages are gone.
     */
    private static final RedisScript<byte[]> PUT = RedisScript.of("""
            local left = redis.call('PTTL', KEYS[2])
            redis.call('HSET', KEYS[1], 'entry', ARGV[2], 'stored', ARGV[3])
            redis.call('ZADD', KEYS[2], 0, ARGV[1])
            if ARGV[4] == '' then
              redis.call('PERSIST', KEYS[1])
              redis.call('PERSIST', KEYS[2])
            else
              redis.call('PEXPIRE', KEYS[1], ARGV[4])
              if left ~= -1 and left < tonumber(ARGV[4]) then redis.call('PEXPIRE', KEYS[2], ARGV[4]) end
            end
            local members = redis.call('ZRANGEBYLEX', KEYS[2], redis.call('GET', KEYS[3]) or '-', '+', 'LIMIT', 0, 8)
            if #members == 8 then
              local day = 86400000
              left = redis.call('PTTL', KEYS[2])
              redis.call('SET', KEYS[3], '(' .. members[8], 'PX', left < 0 and day or math.min(left + 1, day))
            else
              redis.call('DEL', KEYS[3])
            end
            return table.concat(members, '\\n')
            """, byte[].class);

    private static final RedisScript<byte[]> LIST = RedisScript.of("""
            return table.concat(redis.call('ZRANGEBYLEX', KEYS[1], ARGV[1], ARGV[2], 'LIMIT', 0, ARGV[3]), '\\n')
            """, byte[].class);

    /** The keys are the index and the pages; the arguments, the latest time that is selected and the pages' members. */
    private static final RedisScript<Long> REMOVE = RedisScript.of("""
            local removed = 0
            for i = 2, #KEYS do
              local stored = redis.call('HGET', KEYS[i], 'stored')
              if not stored or tonumber(stored) <= tonumber(ARGV[1]) then
                removed = removed + redis.call('DEL', KEYS[i])
                redis.call('ZREM', KEYS[1], ARGV[i])
              end
            end
            return removed
            """, Long.class);

    private static final RedisScript<Long> LOCK = RedisScript.of("""
            return redis.call('SET', KEYS[1], ARGV[1], 'NX', 'PX', ARGV[2]) and 1 or 0
            """, Long.class);

    private static final RedisScript<Long> UNLOCK = RedisScript.of("""
            return redis.call('GET', KEYS[1]) == ARGV[1] and redis.call('DEL', KEYS[1]) or 0
            """, Long.class);

    private final RedisTemplate<String, byte[]> redis = new RedisTemplate<>();
    private final String prefix;
    private final String index;

    public RedisStore(RedisConnectionFactory connections, String prefix) {
        this.prefix = "{" + prefix + "}:" + VERSION + ":";
        this.index = this.prefix + "index";
        redis.setConnectionFactory(connections);
        redis.setDefaultSerializer(RedisSerializer.byteArray());
        redis.setKeySerializer(RedisSerializer.string());
        redis.afterPropertiesSet();
    }

    /** Connects ahead of the first page, since a client takes longer to start than a render waits. */
    public void connect() {
        try {
            get(new CacheKey("", "", "", ""));
        } catch (IOException e) {
            // The first render that needs it warns.
            LogFactory.getLog(RedisStore.class).debug("Redis cannot be reached yet", e);
        }
    }

    @Override
    public byte @Nullable [] get(CacheKey key) throws IOException {
        String digest = key.digest();
        return run(GET, List.of(page(digest), index), List.of(member(key, digest)));
    }

    @Override
    public void put(CacheKey key, byte[] entry, @Nullable Duration keep) throws IOException {
        String digest = key.digest();
        byte[] next = run(
                PUT,
                List.of(page(digest), index, prefix + "cursor"),
                List.of(member(key, digest), entry, System.currentTimeMillis(), keep == null ? "" : millis(keep)));
        // A script must be given its keys, so this takes a second one. No page was stored before time 0.
        remove(members(next), CacheSelection.ALL, -1);
    }

    @Override
    public int clear(CacheSelection selection) throws IOException {
        String group = selection.cacheId();
        String from = group == null ? "-" : "[" + escape(group) + "|";
        // The brace is the character after the bar.
        String to = group == null ? "+" : "(" + escape(group) + "}";
        long latest = selection.age() == null
                ? Long.MAX_VALUE
                : System.currentTimeMillis() - TimeUnit.MILLISECONDS.convert(selection.age());
        int removed = 0;
        while (true) {
            List<String> members = members(run(LIST, List.of(index), List.of(from, to, BATCH)));
            removed += remove(members, selection, latest);
            if (members.size() < BATCH) {
                return removed;
            }
            from = "(" + members.get(BATCH - 1);
        }
    }

    private static List<String> members(byte @Nullable [] listed) {
        return listed == null
                ? List.of()
                : new String(listed, StandardCharsets.US_ASCII).lines().toList();
    }

    private int remove(List<String> members, CacheSelection selection, long latest) throws IOException {
        List<String> keys = new ArrayList<>(List.of(index));
        List<Object> arguments = new ArrayList<>(List.of(latest));
        for (String member : members) {
            String[] parts = member.split(" ", -1);
            if (selects(selection, parts[1], parts[2])) {
                keys.add(page(parts[3]));
                arguments.add(member);
            }
        }
        return keys.size() == 1
                ? 0
                : Objects.requireNonNull(run(REMOVE, keys, arguments)).intValue();
    }

    /** A key's compile ids stand one a line. */
    private static boolean selects(CacheSelection selection, String template, String compileIds) {
        String end = escape("\n");
        return (selection.template() == null || escape(selection.template()).equals(template))
                && (selection.compileId() == null
                        || (end + compileIds + end).contains(end + escape(selection.compileId()) + end));
    }

    @Override
    public boolean tryLock(CacheKey key, String owner, Duration timeout) throws IOException {
        return Objects.equals(run(LOCK, List.of(lock(key)), List.of(owner, millis(timeout))), 1L);
    }

    @Override
    public void unlock(CacheKey key, String owner) throws IOException {
        run(UNLOCK, List.of(lock(key)), List.of(owner));
    }

    private <T> @Nullable T run(RedisScript<T> script, List<String> keys, List<Object> arguments) throws IOException {
        Object[] bytes = arguments.stream()
                .map(value -> value instanceof byte[] ? value : value.toString().getBytes(StandardCharsets.UTF_8))
                .toArray();
        try {
            return redis.execute(script, keys, bytes);
        } catch (DataAccessException e) {
            throw new IOException("Redis: " + e.getMostSpecificCause(), e);
        }
    }

    private String page(String digest) {
        return prefix + "page:" + digest;
    }

    private String lock(CacheKey key) {
        return prefix + "lock:" + key.digest();
    }

    private static long millis(Duration time) {
        return Math.max(1, Math.min(TimeUnit.MILLISECONDS.convert(time), LONGEST_MILLIS));
    }

    private static String member(CacheKey key, String digest) {
        return escape(key.cacheId()) + "| " + escape(key.template()) + " " + escape(key.compileId()) + " " + digest;
    }

    /** Leaves printable ASCII without spaces. No two texts give the same result. */
    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c > ' ' && c <= '~' && c != '\\') {
                escaped.append(c);
            } else {
                escaped.append('\\').append(HexFormat.of().toHexDigits(c));
            }
        }
        return escaped.toString();
    }
}
