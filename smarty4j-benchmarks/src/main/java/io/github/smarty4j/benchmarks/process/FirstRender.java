package io.github.smarty4j.benchmarks.process;

import io.github.smarty4j.benchmarks.engine.Contender;
import io.github.smarty4j.benchmarks.engine.Sink;
import io.github.smarty4j.benchmarks.page.Workload;

/** Prints the nanoseconds from an engine's first use to the end of its first render of {@code shop}. */
public final class FirstRender {
    private FirstRender() {}

    public static void main(String[] args) throws Exception {
        Contender engine = Contender.valueOf(args[0]);
        Record model = Workload.SHOP.model();
        Sink sink = new Sink();
        long start = System.nanoTime();
        engine.prepare(Workload.SHOP, model).render(sink);
        long nanos = System.nanoTime() - start;
        engine.check(Workload.SHOP, sink.text());
        System.out.println(nanos);
    }
}
