package io.github.smarty4j.cache;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Says which cached pages to clear: those that meet every condition that is not null.
 *
 * @param template the template's name
 * @param cacheId a cache id, which also selects the ids in its group: {@code shop} selects {@code shop|shoes|1}
 * @param compileId a {@code compile_id} or a theme's name
 * @param age how long ago a page must have been stored, at least
 */
public record CacheSelection(
        @Nullable String template,
        @Nullable String cacheId,
        @Nullable String compileId,
        @Nullable Duration age) {
    /** Every page. */
    public static final CacheSelection ALL = new CacheSelection(null, null, null, null);

    /** Narrows this to one template. */
    public CacheSelection withTemplate(String name) {
        return new CacheSelection(name, cacheId, compileId, age);
    }

    /** Narrows this to one cache id and its group. */
    public CacheSelection withCacheId(String id) {
        return new CacheSelection(template, id, compileId, age);
    }

    /** Narrows this to one compile id or theme. */
    public CacheSelection withCompileId(String id) {
        return new CacheSelection(template, cacheId, id, age);
    }

    /** Narrows this to pages stored at least this long ago. */
    public CacheSelection olderThan(Duration least) {
        return new CacheSelection(template, cacheId, compileId, least);
    }

    /** Tells whether a page that was stored at the given time is selected. */
    public boolean matches(CacheKey key, Instant stored) {
        return (template == null || template.equals(key.template()))
                && (cacheId == null
                        || key.cacheId().equals(cacheId)
                        || key.cacheId().startsWith(cacheId + "|"))
                && (compileId == null || ("\n" + key.compileId() + "\n").contains("\n" + compileId + "\n"))
                && (age == null || Duration.between(stored, Instant.now()).compareTo(age) >= 0);
    }
}
