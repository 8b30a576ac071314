package io.github.smarty4j.internal.feature.cache;

import io.github.smarty4j.cache.CacheKey;
import io.github.smarty4j.internal.feature.cache.Usage.Trait;
import io.github.smarty4j.internal.runtime.CompiledTemplate;
import io.github.smarty4j.internal.runtime.Frame;
import io.github.smarty4j.internal.runtime.Render;
import io.github.smarty4j.internal.runtime.scope.IncludeSite;
import io.github.smarty4j.internal.runtime.scope.Variables;
import io.github.smarty4j.value.Values;
import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** {@code {include}} with a lifetime or a cache id. As in Smarty, its parameters are not a part of its key. */
final class IncludeComponent extends CachedComponent {
    private static final int FIRST_PARAMETER = 5;

    private final Map<String, Usage> parameters;

    /** The variable that holds the file's name for the plain include inside. */
    final String holder;

    IncludeComponent(boolean computed, Map<String, Usage> parameters) {
        this.holder = computed ? Variables.NAMED_LOOP + "computed" : IncludeSite.FIXED_NAME;
        this.parameters = parameters;
    }

    /** The values are the file, cache id, compile id, lifetime and {@code caching}, and then the parameters. */
    @Override
    public void run(Frame frame, @Nullable Object[] values, int body) {
        Render render = frame.render;
        CacheHost host = host(render);
        String file = Values.string(values[0]);
        CompiledTemplate unit = render.host.template(file, frame.unit(), false);
        Variables variables = render.variables;
        variables.enter(CachedScopes.COMPONENT, null);
        variables.assign(variables.named(holder), file);
        Set<String> live = new TreeSet<>();
        int next = FIRST_PARAMETER;
        for (Map.Entry<String, Usage> parameter : parameters.entrySet()) {
            variables.assign(variables.named(parameter.getKey()), values[next++]);
            if (parameter.getValue().has(Trait.LIVE)
                    || !Collections.disjoint(parameter.getValue().reads(), host.nocacheNames())) {
                live.add(parameter.getKey());
            }
        }
        CacheKey key = host.key(
                unit.origin().name(),
                Values.string(values[1]),
                "include " + unit.sourceFingerprint() + " " + live + place(render));
        if (values[2] != null) {
            key = new CacheKey(
                    key.template(),
                    key.cacheId(),
                    CacheHost.compileIds(Values.string(values[2]), key.compileId()),
                    key.compileId() + " " + key.variant());
        }
        Set<String> withheld = new HashSet<>(host.nocacheNames());
        withheld.addAll(live);
        boolean off = values[4] != null && !Values.truth(values[4]);
        print(frame, key, off ? Duration.ZERO : lifetime(values[3], render), withheld, recording -> frame.run(body));
        variables.leave();
    }
}
