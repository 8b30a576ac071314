package io.github.smarty4j.benchmarks.jmh;

import io.github.smarty4j.benchmarks.engine.Contender;
import io.github.smarty4j.benchmarks.engine.Renderer;
import io.github.smarty4j.benchmarks.engine.Smarty4jPages;
import io.github.smarty4j.benchmarks.page.Outputs;
import io.github.smarty4j.benchmarks.page.Workload;
import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Renders a page in smarty4j with its rows repeated. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up.
public class RowsBenchmark {
    @Param("SHOP")
    public Workload page;

    @Param({"10", "100"})
    public int times;

    /** Whether the repeated rows are the same objects. */
    @Param("false")
    public boolean shared;

    private Renderer renderer;

    @Setup
    public void prepare() throws IOException {
        renderer = Smarty4jPages.prepare(
                Smarty4jPages.builder(page).build(),
                shared ? page.sharedRows(times) : Workload.variables(page.model(times)));
    }

    @Benchmark
    public void render(Destination destination) throws Exception {
        renderer.render(destination.emptied());
    }

    /** Only afterwards, so that the peer leaves no trace in the JIT compiler's profiles. */
    @TearDown
    public void check() throws Exception {
        Outputs.requireEquivalent(Contender.JTE.prepare(page, page.model(times)).text(), renderer.text());
    }
}
