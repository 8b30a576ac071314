package io.github.smarty4j.benchmarks.engine;

/** One page with its data, ready to be rendered by any number of threads. */
@FunctionalInterface
public interface Renderer {
    void render(Sink sink) throws Exception;

    default String text() throws Exception {
        Sink sink = new Sink();
        render(sink);
        return sink.text();
    }
}
