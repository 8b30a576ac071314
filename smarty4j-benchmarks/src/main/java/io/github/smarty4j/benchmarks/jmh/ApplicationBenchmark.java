package io.github.smarty4j.benchmarks.jmh;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.benchmarks.engine.Contender;
import io.github.smarty4j.benchmarks.engine.PebblePages;
import io.github.smarty4j.benchmarks.engine.Renderer;
import io.github.smarty4j.benchmarks.engine.Sink;
import io.github.smarty4j.benchmarks.engine.Smarty4jPages;
import io.github.smarty4j.benchmarks.page.Application;
import io.github.smarty4j.benchmarks.page.Outputs;
import io.github.smarty4j.benchmarks.page.Scratch;
import io.pebbletemplates.pebble.PebbleEngine;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import javax.management.JMException;
import javax.management.ObjectName;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Loads many templates, and renders every tenth in turn. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up.
public class ApplicationBenchmark {
    private static final int STRIDE = 10;

    /** A template's method in the JVM's list of compiled code, with the addresses at which it starts and ends. */
    private static final Pattern TEMPLATE_CODE =
            Pattern.compile(" smarty4j\\.templates\\.\\S+ \\[0x(\\p{XDigit}+), \\S+ - 0x(\\p{XDigit}+)]");

    @Param({"SMARTY4J", "PEBBLE"})
    public Contender engine;

    @Param("2000")
    public int templates;

    private final List<Renderer> busy = new ArrayList<>();
    private Scratch scratch;
    private int next;
    private long metaspaceEach;
    private long heapEach;

    @Setup
    public void load() throws Exception {
        scratch = Scratch.create();
        IntFunction<Renderer> pages = engine == Contender.SMARTY4J ? smartyPages() : pebblePages();
        Sink sink = new Sink();
        // A spare page goes first, so that the engine's own classes are not charged to the templates.
        pages.apply(templates).render(sink);
        long heap = heapInUse();
        long metaspace = used("Metaspace");
        for (int page = 0; page < templates; page++) {
            Renderer renderer = pages.apply(page);
            sink.reset();
            renderer.render(sink);
            if (page % STRIDE == 0) {
                busy.add(renderer);
            }
        }
        heapEach = (heapInUse() - heap) / templates;
        metaspaceEach = (used("Metaspace") - metaspace) / templates;
        checkPages();
    }

    @Benchmark
    public void render(Destination destination, Footprint footprint) throws Exception {
        busy.get(next).render(destination.emptied());
        next = next + 1 == busy.size() ? 0 : next + 1;
    }

    @TearDown
    public void check() throws Exception {
        try {
            checkPages();
        } finally {
            scratch.close();
        }
    }

    private void checkPages() throws Exception {
        for (int i = 0; i < busy.size(); i++) {
            Outputs.requireEquivalent(
                    Application.expected(i * STRIDE), busy.get(i).text());
        }
    }

    private IntFunction<Renderer> smartyPages() throws IOException {
        Application.writeForSmarty(scratch.directory(), templates + 1);
        Smarty smarty = Smarty4jPages.builder(scratch.directory()).build();
        Map<String, Object> variables = Application.variables();
        return page -> Smarty4jPages.prepare(smarty, Application.name(page) + ".tpl", variables);
    }

    private IntFunction<Renderer> pebblePages() throws IOException {
        Application.writeForPebble(scratch.directory(), templates + 1);
        PebbleEngine pebble = PebblePages.builder(scratch.directory()).build();
        Map<String, Object> variables = Application.variables();
        return page -> PebblePages.prepare(pebble, Application.name(page) + ".peb", variables);
    }

    private static long heapInUse() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private static long used(String poolPrefix) {
        long bytes = 0;
        for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
            if (pool.getName().startsWith(poolPrefix)) {
                bytes += pool.getUsage().getUsed();
            }
        }
        return bytes;
    }

    private static long templateCode() {
        try {
            ObjectName commands = new ObjectName("com.sun.management:type=DiagnosticCommand");
            String list = (String)
                    ManagementFactory.getPlatformMBeanServer().invoke(commands, "compilerCodelist", null, null);
            return TEMPLATE_CODE
                    .matcher(list)
                    .results()
                    .mapToLong(method -> Long.parseLong(method.group(2), 16) - Long.parseLong(method.group(1), 16))
                    .sum();
        } catch (JMException e) {
            throw new IllegalStateException("this JVM does not list its compiled code", e);
        }
    }

    /** Bytes for each loaded template or, of machine code, for each busy one. JMH reads them after every iteration. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Footprint {
        private ApplicationBenchmark application;

        @Setup
        public void watch(ApplicationBenchmark watched) {
            application = watched;
        }

        public long metaspace() {
            return application.metaspaceEach;
        }

        public long heap() {
            return application.heapEach;
        }

        public long code() {
            return templateCode() / application.busy.size();
        }
    }
}
