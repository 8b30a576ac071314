package io.github.smarty4j.benchmarks.jmh;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.benchmarks.engine.Renderer;
import io.github.smarty4j.benchmarks.engine.Smarty4jPages;
import io.github.smarty4j.benchmarks.page.Outputs;
import io.github.smarty4j.benchmarks.page.Workload;
import io.github.smarty4j.plugin.Body;
import io.github.smarty4j.plugin.HtmlWriter;
import io.github.smarty4j.plugin.SmartyBlock;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Renders {@code text} until it makes a megabyte, inside block plugins that write their bodies. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up.
public class NestingBenchmark {
    private static final int BODY_CHARS = 1 << 20;

    @Param({"1", "10"})
    public int depth;

    private String expected;
    private Renderer renderer;

    @Setup
    public void prepare() throws Exception {
        String page = Workload.TEXT.expected();
        int copies = BODY_CHARS / page.length() + 1;
        expected = "<div class=\"box\">".repeat(depth) + page.repeat(copies) + "</div>".repeat(depth);
        String template = "string:" + "{box style='box'}".repeat(depth) + "{for $i = 1 to " + copies + "}{include '"
                + Workload.TEMPLATE + "'}{/for}" + "{/box}".repeat(depth);
        Smarty smarty =
                Smarty4jPages.builder(Workload.TEXT).plugins(new Plugins()).build();
        renderer = Smarty4jPages.prepare(smarty, template, Workload.variables(Workload.TEXT.model()));
        check();
    }

    @Benchmark
    public void render(Destination destination) throws Exception {
        renderer.render(destination.emptied());
    }

    @TearDown
    public void check() throws Exception {
        Outputs.requireExact(expected, renderer.text());
    }

    static final class Plugins {
        @SmartyBlock
        void box(String style, Body body, HtmlWriter out) {
            out.markup("<div class=\"").text(style).markup("\">").body(body).markup("</div>");
        }
    }
}
