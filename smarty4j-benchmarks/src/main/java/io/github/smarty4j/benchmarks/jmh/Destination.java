package io.github.smarty4j.benchmarks.jmh;

import io.github.smarty4j.benchmarks.engine.Sink;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A thread's own sink. */
@State(Scope.Thread)
public class Destination {
    private final Sink sink = new Sink();

    Sink emptied() {
        sink.reset();
        return sink;
    }
}
