package io.github.smarty4j.benchmarks.jmh;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.benchmarks.engine.Renderer;
import io.github.smarty4j.benchmarks.engine.Smarty4jPages;
import io.github.smarty4j.benchmarks.page.Outputs;
import io.github.smarty4j.benchmarks.page.Scratch;
import io.github.smarty4j.benchmarks.page.Workload;
import io.github.smarty4j.internal.compiler.syntax.Dialect;
import io.github.smarty4j.internal.compiler.syntax.Parser;
import io.github.smarty4j.internal.compiler.syntax.Vocabulary;
import io.github.smarty4j.internal.compiler.tree.Diagnostics;
import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.compiler.tree.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Does one stage's work on a multiple of a usual input: copies of {@code table} in one template, or turns of a loop. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up.
public class GrowthBenchmark {
    /** What is measured. */
    public enum Stage {
        PARSE,
        /** Reading, parsing, and generating and defining the class. */
        COMPILE,
        RENDER,
        STRING_IN_LOOP,
        ARRAY_IN_LOOP
    }

    private static final int TURNS = 200;
    private static final Dialect DIALECT = new Dialect("{", "}", true, List.of(), 200);

    @Param
    public Stage stage;

    @Param({"1", "10", "100"})
    public int times;

    private Scratch scratch;
    private String source;
    private String expected;
    private Smarty smarty;
    private Renderer renderer;

    @Setup
    public void prepare() throws IOException {
        int turns = TURNS * times;
        Map<String, Object> variables = Workload.variables(Workload.TABLE.model());
        variables.put("turns", turns);
        List<String> items =
                IntStream.rangeClosed(1, turns).mapToObj(i -> "item " + i).toList();
        if (stage == Stage.STRING_IN_LOOP) {
            source = "{$text = ''}{for $i = 1 to $turns}{$text = $text|cat:'item ':$i}{/for}{$text}";
            expected = String.join("", items);
        } else if (stage == Stage.ARRAY_IN_LOOP) {
            source = "{$list = []}{for $i = 1 to $turns}{$list[] = \"item $i\"}{/for}{$list|join:','}";
            expected = String.join(",", items);
        } else {
            source = Files.readString(Workload.TABLE.directory().resolve(Workload.TEMPLATE))
                    .repeat(times);
            expected = Workload.TABLE.expected().repeat(times);
        }
        scratch = Scratch.create();
        Files.writeString(scratch.directory().resolve(Workload.TEMPLATE), source);
        smarty = Smarty4jPages.builder(scratch.directory()).build();
        renderer = Smarty4jPages.prepare(smarty, variables);
    }

    @Benchmark
    public Object run(Destination destination) throws Exception {
        if (stage == Stage.PARSE) {
            return parse();
        }
        if (stage == Stage.COMPILE) {
            smarty.clearCompiledTemplates();
            return smarty.compileAll(".tpl");
        }
        renderer.render(destination.emptied());
        return destination;
    }

    @TearDown
    public void check() throws Exception {
        try {
            Outputs.requireExact(expected, renderer.text());
            if (stage == Stage.PARSE && parse().body().size() < times) {
                throw new IllegalStateException("the tree lacks some copies of the page");
            }
        } finally {
            scratch.close();
        }
    }

    private Document parse() {
        return Parser.parse(
                Diagnostics.throwing(new SourceText(Workload.TEMPLATE, source)), DIALECT, NoPlugins.INSTANCE);
    }

    private enum NoPlugins implements Vocabulary {
        INSTANCE;

        @Override
        public TagKind tag(String name, boolean closed) {
            return TagKind.UNKNOWN;
        }

        @Override
        public Collection<String> tagNames() {
            return List.of();
        }

        @Override
        public boolean isConstant(String name) {
            return false;
        }

        @Override
        public boolean isStream(String scheme) {
            return false;
        }

        @Override
        public boolean isBlockMethod(String object, String member, boolean closed) {
            return false;
        }
    }
}
