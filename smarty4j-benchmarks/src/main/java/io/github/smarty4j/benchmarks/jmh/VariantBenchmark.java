package io.github.smarty4j.benchmarks.jmh;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.benchmarks.engine.Renderer;
import io.github.smarty4j.benchmarks.engine.Smarty4jPages;
import io.github.smarty4j.benchmarks.page.Outputs;
import io.github.smarty4j.benchmarks.page.Workload;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Renders a page in smarty4j with one thing changed that must not change its output. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up.
public class VariantBenchmark {
    /** What differs from {@link PageBenchmark}. */
    public enum Variant {
        MAPS("with the data in maps, relative to records", 1.65),
        COMPILE_CHECK("with `compile_check` on, relative to off", 1.1),
        CONTEXTUAL("with `escape_mode: contextual`, relative to `html`", 1.05),
        SECURITY("with `security` on, relative to off", 1.15);

        /** Follows the word "Time" in the report. */
        public final String description;

        /** The target for that time. */
        public final double most;

        Variant(String description, double most) {
            this.description = description;
            this.most = most;
        }
    }

    @Param("SHOP")
    public Workload page;

    @Param
    public Variant variant;

    private Renderer renderer;

    @Setup
    public void prepare() throws Exception {
        Smarty.Builder builder = Smarty4jPages.builder(page).option("compile_check", variant == Variant.COMPILE_CHECK);
        builder.option("escape_mode", variant == Variant.CONTEXTUAL ? "contextual" : "html");
        if (variant == Variant.SECURITY) {
            // The clock is still watched, but a first render on a busy machine can outlast the default second.
            builder.option("security", true).option("max_render_time", "1m");
        }
        renderer = Smarty4jPages.prepare(
                builder.build(), variant == Variant.MAPS ? page.maps() : Workload.variables(page.model()));
        check();
    }

    @Benchmark
    public void render(Destination destination) throws Exception {
        renderer.render(destination.emptied());
    }

    @TearDown
    public void check() throws Exception {
        Outputs.requireExact(page.expected(), renderer.text());
    }
}
