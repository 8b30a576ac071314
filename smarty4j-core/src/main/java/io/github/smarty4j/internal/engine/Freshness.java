package io.github.smarty4j.internal.engine;

import io.github.smarty4j.CompileCheck;
import io.github.smarty4j.internal.feature.cache.CachedPage;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.options.Settings;
import java.util.concurrent.TimeUnit;

/** How hard one render looks for changes to what it uses. It reads the clock once at most. */
final class Freshness {
    private final long interval;
    private boolean check;
    private final CompileCheck mode;
    private final boolean force;
    private long now;

    Freshness(Settings settings) {
        this.interval = TimeUnit.NANOSECONDS.convert(settings.get(Option.COMPILE_CHECK_INTERVAL));
        this.mode = settings.get(Option.COMPILE_CHECK);
        this.force = settings.get(Option.FORCE_COMPILE);
        this.check =
                force || mode == CompileCheck.ON || (mode == CompileCheck.CACHE_MISS && !CachedPage.isWanted(settings));
    }

    /** Under {@code cachemiss}, checks begin when a page turns out not to be cached. */
    void missed() {
        check |= mode == CompileCheck.CACHE_MISS;
    }

    /** Tells whether something last checked at this time must be checked again. */
    boolean isDue(long checked) {
        return check && isOld(checked);
    }

    /** Like {@link #isDue}, whatever {@code compile_check} says. */
    boolean isOld(long checked) {
        return force ? isForced(checked) : now() - checked > interval;
    }

    /** Tells whether something compiled at this time must be compiled again, changed or not. */
    boolean isForced(long compiled) {
        return force && now() - compiled > 0;
    }

    long now() {
        if (now == 0) {
            now = System.nanoTime();
        }
        return now;
    }
}
