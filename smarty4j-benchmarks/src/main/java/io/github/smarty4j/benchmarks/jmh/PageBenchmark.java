package io.github.smarty4j.benchmarks.jmh;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.benchmarks.engine.Contender;
import io.github.smarty4j.benchmarks.engine.OtherCore;
import io.github.smarty4j.benchmarks.engine.Renderer;
import io.github.smarty4j.benchmarks.engine.Smarty4jPages;
import io.github.smarty4j.benchmarks.engine.StringFormPlugins;
import io.github.smarty4j.benchmarks.page.Workload;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Renders a page in any engine. All threads share the engine and the data. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up.
public class PageBenchmark {
    @Param("SHOP")
    public Workload page;

    @Param("SMARTY4J")
    public Contender engine;

    /** The jar of another smarty4j-core to render with. */
    @Param("")
    public String core;

    /** Whether smarty4j gets the plugins of {@code form} that build strings. */
    @Param("false")
    public boolean stringPlugins;

    private Renderer renderer;

    @Setup
    public void prepare() throws Exception {
        if (stringPlugins) {
            Smarty smarty = Smarty4jPages.builder(page.directory())
                    .plugins(new StringFormPlugins())
                    .build();
            renderer = Smarty4jPages.prepare(smarty, Workload.variables(page.model()));
        } else {
            renderer = core.isEmpty() ? engine.prepare(page, page.model()) : OtherCore.prepare(Path.of(core), page);
        }
        check();
    }

    @Benchmark
    public void render(Destination destination) throws Exception {
        renderer.render(destination.emptied());
    }

    @TearDown
    public void check() throws Exception {
        engine.check(page, renderer.text());
    }
}
