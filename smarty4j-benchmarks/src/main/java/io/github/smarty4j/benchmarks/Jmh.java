package io.github.smarty4j.benchmarks;

import io.github.smarty4j.benchmarks.engine.Contender;
import io.github.smarty4j.benchmarks.jmh.PageBenchmark;
import io.github.smarty4j.benchmarks.page.Workload;
import io.github.smarty4j.benchmarks.report.Report;
import io.github.smarty4j.benchmarks.report.Samples;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one JMH benchmark at a time, each in new JVMs. */
final class Jmh {
    private final Pace pace;
    private final Map<String, Measurement> pages = new HashMap<>();

    Jmh(Pace pace) {
        this.pace = pace;
    }

    record Measurement(List<IterationResult> iterations) {
        /** The time of one operation in one thread. */
        Samples nanos() {
            return samples(iteration -> iteration.getPrimaryResult().getScore());
        }

        double allocatedBytes() {
            return secondary("gc.alloc.rate.norm");
        }

        double secondary(String name) {
            return samples(iteration -> Objects.requireNonNull(
                                    iteration.getSecondaryResults().get(name), name)
                            .getScore())
                    .median();
        }

        /** This one's time as a multiple of another's. */
        double timeOver(Measurement other) {
            return nanos().median() / other.nanos().median();
        }

        private Samples samples(ToDoubleFunction<IterationResult> quantity) {
            return new Samples(iterations.stream().map(quantity::applyAsDouble).toList());
        }
    }

    /** A page as it is, on one thread. It is the base of many ratios, and is measured once in a run. */
    Measurement page(Workload page, Contender engine) throws RunnerException {
        String key = page + " " + engine;
        Measurement measurement = pages.get(key);
        if (measurement == null) {
            measurement =
                    measure(PageBenchmark.class, engine.warmUpSeconds(), 1, Map.of("page", page, "engine", engine));
            pages.put(key, measurement);
        }
        return measurement;
    }

    Measurement measure(Class<?> benchmark, Map<String, ?> parameters) throws RunnerException {
        return measure(benchmark, Contender.SMARTY4J.warmUpSeconds(), 1, parameters);
    }

    Measurement measure(Class<?> benchmark, int warmUpSeconds, int threads, Map<String, ?> parameters)
            throws RunnerException {
        // Many short iterations, so that JMH's own loop has been left and compiled again before the samples begin.
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Pattern.quote(benchmark.getName() + "."))
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .threads(threads)
                .forks(pace.forks)
                .warmupIterations(2 * warmUpSeconds * pace.warmUpFactor)
                .warmupTime(TimeValue.milliseconds(500))
                .measurementIterations(pace.samples)
                .measurementTime(TimeValue.milliseconds(pace.sampleMillis))
                .jvmArgs(Processes.HEAP.toArray(String[]::new))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        if (Runtime.version().feature() >= 24) {
            // JMH itself uses Unsafe, and every JVM would print a warning about it.
            options.jvmArgsAppend("--sun-misc-unsafe-memory-access=allow");
        }
        parameters.forEach((name, value) -> options.param(name, value.toString()));
        Measurement measurement = new Measurement(new Runner(options.build())
                .runSingle().getBenchmarkResults().stream()
                        .flatMap(fork -> fork.getIterationResults().stream())
                        .toList());
        System.err.println("  " + benchmark.getSimpleName() + " " + new TreeMap<>(parameters) + ": "
                + measurement.nanos().format(1e3) + " us, " + Report.number(measurement.allocatedBytes()) + " B");
        return measurement;
    }
}
