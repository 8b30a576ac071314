package io.github.smarty4j.internal.feature.cache;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.cache.CacheKey;
import io.github.smarty4j.internal.runtime.Frame;
import io.github.smarty4j.internal.runtime.limits.Budget;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** {@code {cache key=… lifetime=…}}. Its key is its cache id, and the items of an array are the id's groups. */
final class InlineComponent extends CachedComponent {
    private static final int LONGEST_ESCAPE = 3;

    private final String place;

    InlineComponent(String place) {
        this.place = place;
    }

    @Override
    public void run(Frame frame, @Nullable Object[] values, int body) {
        if (body < 0) {
            return;
        }
        String id = Values.isArray(values[0]) ? groups(Values.array(values[0]), frame.render.budget) : text(values[0]);
        CacheHost host = host(frame.render);
        CacheKey key = host.key(
                frame.unit().origin().name(),
                id,
                "cache " + place + " " + frame.unit().sourceFingerprint() + place(frame.render));
        print(frame, key, lifetime(values[1], frame.render), host.nocacheNames(), recording -> frame.run(body));
    }

    private static String groups(PhpArray items, Budget budget) {
        StringJoiner id = new StringJoiner("|");
        for (Object item : items.values()) {
            String group = text(item);
            budget.reserve(LONGEST_ESCAPE * (group.length() + 1L));
            id.add(group.replace("%", "%25").replace("|", "%7C"));
        }
        return id.toString();
    }

    private static String text(@Nullable Object key) {
        if (Values.isArray(key)) {
            throw new SmartyException("the key of {cache} is a value or a list of values, not of arrays");
        }
        return Values.string(key);
    }
}
