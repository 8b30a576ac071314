package io.github.smarty4j.benchmarks.jmh;

import io.github.smarty4j.benchmarks.engine.BuiltInPages;
import io.github.smarty4j.benchmarks.engine.Contender;
import io.github.smarty4j.benchmarks.engine.Renderer;
import io.github.smarty4j.benchmarks.page.Outputs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Renders the next built-in's case in each iteration. They share a JVM, as they do in an application. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up.
public class BuiltInBenchmark {
    @Param({"SMARTY4J", "JTE"})
    public Contender engine;

    /** What {@link BuiltInPages#write} has filled. */
    @Param("target/builtins")
    public String directory;

    private List<Renderer> cases;
    private Renderer current;
    private int next;

    @Setup
    public void prepare() throws IOException {
        cases = BuiltInPages.prepare(engine, Path.of(directory));
    }

    @Setup(Level.Iteration)
    public void advance() {
        current = cases.get(next++ % cases.size());
    }

    @Benchmark
    public void render(Destination destination) throws Exception {
        current.render(destination.emptied());
    }

    /** Only afterwards, so that the peer leaves no trace in the JIT compiler's profiles. */
    @TearDown
    public void check() throws Exception {
        List<Renderer> twins = BuiltInPages.prepare(Contender.JTE, Path.of(directory));
        for (int i = 0; i < cases.size(); i++) {
            Outputs.requireEquivalent(twins.get(i).text(), cases.get(i).text());
        }
    }
}
