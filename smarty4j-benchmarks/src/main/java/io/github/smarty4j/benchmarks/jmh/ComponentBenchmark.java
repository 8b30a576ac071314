package io.github.smarty4j.benchmarks.jmh;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.benchmarks.engine.Renderer;
import io.github.smarty4j.benchmarks.engine.Smarty4jPages;
import io.github.smarty4j.benchmarks.page.Outputs;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Renders 100 rows with a component, or with the include that prints the same. Both are in {@code pages/components}. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up.
public class ComponentBenchmark {
    /**
     * What the component takes. The include is passed what the component has a default for, gets a captured body for a
     * slot, and loops over an array of attributes.
     */
    public enum Use {
        PARAMETERS,
        SLOT,
        ATTRIBUTES
    }

    public record Row(String name, int cents, boolean sold) {}

    @Param
    public Use use;

    @Param({"true", "false"})
    public boolean component;

    private Renderer renderer;

    @Setup
    public void prepare() {
        renderer = page(use, component);
    }

    public static Renderer page(Use use, boolean component) {
        Smarty smarty = Smarty4jPages.builder(Path.of("pages", "components")).build();
        Object rows = IntStream.range(0, 100)
                .mapToObj(i -> new Row("Cup & saucer " + i, 450 + 7 * i, i % 5 == 0))
                .toList();
        String name = use.name().toLowerCase(Locale.ROOT) + (component ? ".tpl" : "-include.tpl");
        return Smarty4jPages.prepare(smarty, name, Map.of("rows", rows));
    }

    @Benchmark
    public void render(Destination destination) throws Exception {
        renderer.render(destination.emptied());
    }

    /** Only afterwards, so that the other way leaves no trace in the JIT compiler's profiles. */
    @TearDown
    public void check() throws Exception {
        Outputs.requireExact(page(use, !component).text(), renderer.text());
    }
}
