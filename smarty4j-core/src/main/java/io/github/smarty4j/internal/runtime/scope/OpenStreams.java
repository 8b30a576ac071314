package io.github.smarty4j.internal.runtime.scope;

import java.lang.System.Logger.Level;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/** The {@code Stream}s of a streamed render. It closes them however it ends, since a controller that has returned cannot. */
public final class OpenStreams implements AutoCloseable {
    private final Variables variables;
    private final Set<BaseStream<?, ?>> open = Collections.newSetFromMap(new IdentityHashMap<>());

    public OpenStreams(Variables variables, Map<String, ? extends @Nullable Object> model) {
        this.variables = variables;
        addAll(model);
    }

    public void addAll(Map<String, ? extends @Nullable Object> given) {
        given.values().forEach(this::add);
    }

    /** Takes charge of a value, if it is a stream. */
    public void add(@Nullable Object value) {
        if (value instanceof BaseStream<?, ?> stream) {
            open.add(stream);
        }
    }

    /** Closes the source of a loop that has ended, so that a stream for each row does not pile up. */
    void finished(@Nullable Object source) {
        if (source instanceof BaseStream<?, ?> stream) {
            open.remove(stream);
            stream.close();
        }
    }

    @Override
    public void close() {
        for (Variable variable : variables.all()) {
            if (variable.initial instanceof Deferred.Lazy supplied && !supplied.isPending()) {
                add(supplied.get());
            }
        }
        for (BaseStream<?, ?> stream : open) {
            try {
                stream.close();
            } catch (RuntimeException e) {
                // The others must still be closed, and a failure of the render says more.
                System.getLogger("io.github.smarty4j.streaming").log(Level.WARNING, "cannot close a Stream", e);
            }
        }
    }
}
