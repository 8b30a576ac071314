package io.github.smarty4j.benchmarks;

import io.github.smarty4j.benchmarks.engine.Contender;
import io.github.smarty4j.benchmarks.jmh.PageBenchmark;
import io.github.smarty4j.benchmarks.page.Workload;
import io.github.smarty4j.benchmarks.report.Report;
import io.github.smarty4j.benchmarks.report.Samples;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs JMH benchmarks side by side, each in new JVMs. */
final class Jmh {
    private static final int WARM_UP_ROUNDS = 8;

    private final Pace pace;

    Jmh(Pace pace) {
        this.pace = pace;
        // JMH guards against two runs at once, which these never are: they take turns.
        System.setProperty("jmh.ignoreLock", "true");
    }

    record Trial(Class<?> benchmark, Map<String, ?> parameters, int warmUpSeconds, int threads, int cases) {
        static Trial of(Class<?> benchmark, Map<String, ?> parameters) {
            return new Trial(benchmark, parameters, Contender.SMARTY4J.warmUpSeconds(), 1, 1);
        }

        /** A page as it is. */
        static Trial page(Workload page, Contender engine) {
            return of(PageBenchmark.class, Map.of("page", page, "engine", engine))
                    // The other pages have more built-ins for the JIT compiler to get through.
                    .warmedFor(engine.warmUpSeconds() + (page.isStandard() || engine != Contender.SMARTY4J ? 0 : 3));
        }

        Trial warmedFor(int seconds) {
            return new Trial(benchmark, parameters, seconds, threads, cases);
        }

        Trial inThreads(int count) {
            return new Trial(benchmark, parameters, warmUpSeconds, count, cases);
        }

        /** For a benchmark that goes on to its next case with each iteration. */
        Trial inCases(int count) {
            return new Trial(benchmark, parameters, warmUpSeconds, threads, count);
        }
    }

    record Measurement(List<IterationResult> iterations) {
        /** The time of one operation in one thread. */
        Samples nanos() {
            return new Samples(times());
        }

        /** The iterations of one of several cases. */
        Measurement ofCase(int index, int cases) {
            return new Measurement(IntStream.range(0, iterations.size())
                    .filter(i -> i % cases == index)
                    .mapToObj(iterations::get)
                    .toList());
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

        /** This one's time as a multiple of another's that was measured with it: the median over the turns. */
        double timeOver(Measurement other) {
            return Samples.ratios(times(), other.times()).median();
        }

        private List<Double> times() {
            return iterations.stream()
                    .map(iteration -> iteration.getPrimaryResult().getScore())
                    .toList();
        }

        private Samples samples(ToDoubleFunction<IterationResult> quantity) {
            return new Samples(iterations.stream().map(quantity::applyAsDouble).toList());
        }
    }

    /** Returns a measurement for each trial, in their order. */
    List<Measurement> measure(List<Trial> trials) throws IOException {
        List<Measurement> measurements = new ArrayList<>();
        trials.forEach(trial -> measurements.add(new Measurement(new ArrayList<>())));
        for (int fork = 0; fork < pace.forks; fork++) {
            try (Turns turns = new Turns()) {
                List<CompletableFuture<Collection<IterationResult>>> runs = trials.stream()
                        .map(trial -> CompletableFuture.supplyAsync(
                                () -> run(trial, turns), task -> new Thread(task).start()))
                        .toList();
                turns.share(trials.size());
                for (int i = 0; i < trials.size(); i++) {
                    measurements.get(i).iterations().addAll(runs.get(i).join());
                }
            }
        }
        for (int i = 0; i < trials.size(); i++) {
            Trial trial = trials.get(i);
            Measurement measurement = measurements.get(i);
            System.err.println("  " + trial.benchmark().getSimpleName() + " " + new TreeMap<>(trial.parameters()) + ": "
                    + measurement.nanos().format(1e3) + " us, " + Report.number(measurement.allocatedBytes()) + " B");
        }
        return measurements;
    }

    /** The second trial's time as a multiple of the first's. */
    double slowdown(Trial base, Trial changed) throws IOException {
        List<Measurement> both = measure(List.of(base, changed));
        return both.get(1).timeOver(both.get(0));
    }

    private Collection<IterationResult> run(Trial trial, Turns turns) {
        // Many short iterations, so that JMH's own loop has been left and compiled again before the samples begin.
        int rounds = trial.cases() == 1 ? 4 * trial.warmUpSeconds() : WARM_UP_ROUNDS;
        int brevity = trial.cases() == 1 ? 1 : 2;
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Pattern.quote(trial.benchmark().getName() + "."))
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .threads(trial.threads())
                .forks(1)
                .warmupIterations(rounds * trial.cases() * pace.warmUpFactor)
                .warmupTime(TimeValue.milliseconds(1000L * trial.warmUpSeconds() / rounds / trial.cases()))
                .measurementIterations(Math.max(1, pace.samples / brevity) * trial.cases())
                .measurementTime(TimeValue.milliseconds(pace.sampleMillis / brevity / brevity))
                .jvmArgs(Processes.HEAP.toArray(String[]::new))
                .addProfiler(Turns.Waiter.class.getName(), turns.port())
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        if (Runtime.version().feature() >= 24) {
            // JMH itself uses Unsafe, and every JVM would print a warning about it.
            options.jvmArgsAppend("--sun-misc-unsafe-memory-access=allow");
        }
        trial.parameters().forEach((name, value) -> options.param(name, value.toString()));
        try {
            return new Runner(options.build()).runSingle().getAggregatedResult().getIterationResults();
        } catch (RunnerException | RuntimeException e) {
            turns.giveUp(e);
            throw new CompletionException(e);
        }
    }
}
