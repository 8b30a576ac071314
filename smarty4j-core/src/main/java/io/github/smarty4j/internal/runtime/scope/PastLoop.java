package io.github.smarty4j.internal.runtime.scope;

import io.github.smarty4j.value.PhpArray;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A loop's properties as they were at one moment. */
public final class PastLoop extends Loop {
    private static final List<String> PROPERTIES = List.of(
            "index",
            "iteration",
            "first",
            "last",
            "total",
            "show",
            "key",
            "step",
            "loop",
            "rownum",
            "index_prev",
            "index_next");

    private static final String RUNNING = "@running";

    private final PhpArray properties;

    /** Restores a snapshot, as a loop that has no more turns. */
    public PastLoop(PhpArray properties) {
        this.properties = properties;
    }

    public static PhpArray snapshot(Loop loop) {
        PhpArray properties = new PhpArray();
        for (String name : PROPERTIES) {
            boolean unknown = loop instanceof ForeachLoop foreach && name.equals("total") && !foreach.canCount();
            Object value = unknown ? null : loop.property(name);
            if (value != null) {
                properties.put(name, value);
            }
        }
        if (loop.isRunningForeach()) {
            properties.put(RUNNING, true);
        }
        return properties;
    }

    @Override
    boolean isRunningForeach() {
        return properties.containsKey(RUNNING);
    }

    @Override
    public boolean advance() {
        return false;
    }

    @Override
    protected @Nullable Object property(String name) {
        return properties.get(name);
    }
}
