package io.github.smarty4j.internal.feature.cache;

import io.github.smarty4j.cache.CacheKey;
import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.options.Settings;
import io.github.smarty4j.internal.runtime.CompiledTemplate;
import io.github.smarty4j.internal.runtime.Locator;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What caching asks of the engine, for one render. */
public interface CacheHost {
    /** The {@code Host} of a render that can cache. */
    interface Provider {
        CacheHost cacheHost();
    }

    /** Joins the ids under which a page can be cleared, as {@link CacheKey#compileId} holds them. */
    static String compileIds(String first, String second) {
        return first.isEmpty() || first.equals(second) ? second : second.isEmpty() ? first : first + "\n" + second;
    }

    OutputCache cache();

    Settings settings();

    /** Makes a key, adding all else that tells this render's pages from others. */
    CacheKey key(String template, String cacheId, String variant);

    /** The variables that were assigned as nocache. */
    Set<String> nocacheNames();

    /** Describes what the visitor has been given so far, as {@code VisitorKey.belongings} does. */
    Object belongings();

    /** Says that a recording starts or has ended. While it lasts, each tag of the templates that are found can be a hole. */
    void recording(boolean started);

    /** Finds a template again; null if it is gone or has changed. */
    @Nullable
    CompiledTemplate find(Locator locator, long fingerprint);

    /** Parses a template again. */
    Document parse(CompiledTemplate unit);

    /** Tells this version of a config file from any other; null if it is gone. */
    @Nullable
    Long configFingerprint(String name);

    /** Reports whether a page or a component came from the cache. */
    void lookedUp(String template, boolean hit);

    /** Called when a page must be rendered after all, for {@code compile_check: cachemiss}. */
    void missed();
}
