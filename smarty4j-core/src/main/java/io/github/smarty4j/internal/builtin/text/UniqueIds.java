package io.github.smarty4j.internal.builtin.text;

import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.SmartyModifier;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;

/** Generated identifiers. */
public final class UniqueIds {
    private static final long MICROS = 1_000_000;
    private static final AtomicLong LAST_ID = new AtomicLong();

    private UniqueIds() {}

    /** The time in microseconds, moved on where needed so that no two calls in this JVM agree. It is not secret. */
    @SmartyModifier
    public static String uniqid(Context context, @Default("") String prefix, @Default("false") boolean moreEntropy) {
        long now = ChronoUnit.MICROS.between(Instant.EPOCH, Instant.now());
        long micros = LAST_ID.updateAndGet(last -> Math.max(last + 1, now));
        double entropy = ThreadLocalRandom.current().nextInt(1_000_000_000) / 1e8;
        return Formatting.format(
                context,
                moreEntropy ? "%s%08x%05x%.8f" : "%s%08x%05x",
                prefix,
                micros / MICROS,
                micros % MICROS,
                entropy);
    }
}
