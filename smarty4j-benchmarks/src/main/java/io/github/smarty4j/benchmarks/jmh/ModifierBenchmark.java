package io.github.smarty4j.benchmarks.jmh;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.benchmarks.engine.Renderer;
import io.github.smarty4j.benchmarks.engine.Smarty4jPages;
import io.github.smarty4j.benchmarks.page.Models;
import io.github.smarty4j.benchmarks.page.Outputs;
import io.github.smarty4j.benchmarks.page.Workload;
import io.github.smarty4j.internal.builtin.text.Counting;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.SmartyModifier;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Calls the built-in {@code strlen}, or an application's modifier that does the same little work, so that the call's cost shows. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up.
public class ModifierBenchmark {
    public static final String BUILT_IN = "strlen";
    public static final String TYPED = "byteCount";

    @Param({BUILT_IN, TYPED})
    public String modifier;

    private Models.Text model;
    private Renderer renderer;

    @Setup
    public void prepare() throws Exception {
        model = (Models.Text) Workload.TEXT.model();
        Smarty smarty =
                Smarty4jPages.builder(Workload.TEXT).plugins(new Plugins()).build();
        String template = "string:{foreach $comments as $comment}{$comment.author|" + modifier + "},{/foreach}";
        renderer = Smarty4jPages.prepare(smarty, template, Workload.variables(model));
        check();
    }

    @Benchmark
    public void render(Destination destination) throws Exception {
        renderer.render(destination.emptied());
    }

    @TearDown
    public void check() throws Exception {
        String expected = model.comments().stream()
                .map(comment -> comment.author().getBytes(StandardCharsets.UTF_8).length + ",")
                .collect(Collectors.joining());
        Outputs.requireExact(expected, renderer.text());
    }

    static final class Plugins {
        @SmartyModifier
        long byteCount(String text, Context context) {
            return Counting.strlen(context, text);
        }
    }
}
