package io.github.smarty4j.benchmarks;

import io.github.smarty4j.benchmarks.Jmh.Measurement;
import io.github.smarty4j.benchmarks.Jmh.Trial;
import io.github.smarty4j.benchmarks.engine.Contender;
import io.github.smarty4j.benchmarks.jmh.ApplicationBenchmark;
import io.github.smarty4j.benchmarks.jmh.GrowthBenchmark;
import io.github.smarty4j.benchmarks.jmh.GrowthBenchmark.Stage;
import io.github.smarty4j.benchmarks.report.Report;
import io.github.smarty4j.benchmarks.report.Target;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Many templates, and large ones. */
final class Scaling {
    /** The multiple of a usual size. */
    private static final int LARGE = 100;

    private Scaling() {}

    static void application(Plan plan, Report report) throws IOException {
        List<Contender> engines = plan.among(Contender.SMARTY4J, Contender.PEBBLE);
        // The JIT compiler has 200 classes of ours to get through, and one interpreter of Pebble's.
        List<Measurement> measurements = plan.jmh()
                .measure(engines.stream()
                        .map(engine -> Trial.of(ApplicationBenchmark.class, Map.of("engine", engine))
                                .warmedFor(engine == Contender.SMARTY4J ? 24 : 6))
                        .toList());
        Measurement ours = measurements.get(0);
        if (measurements.size() == 2) {
            report.judge(
                    "Speed with 2,000 templates loaded and 200 rendered in turn, relative to Pebble's",
                    measurements.get(1).timeOver(ours),
                    Target.atLeast(3));
        }
        report.state("KB of metaspace for each of those templates", ours.secondary("metaspace") / 1e3);
        report.state("KB of heap for each", ours.secondary("heap") / 1e3);
        report.state("KB of machine code for one that is rendered often", ours.secondary("code") / 1e3);
    }

    static void growth(Plan plan, Report report) throws IOException {
        List<Double> times = new ArrayList<>();
        List<Double> bytes = new ArrayList<>();
        for (Stage stage : Stage.values()) {
            Trial usual = growth(stage, 1);
            // The JIT compiler needs that long for a template of 4,000 lines.
            Trial large = stage == Stage.RENDER ? growth(stage, LARGE).warmedFor(15) : growth(stage, LARGE);
            List<Measurement> both = plan.jmh().measure(List.of(usual, large));
            times.add(both.get(1).timeOver(both.get(0)) / LARGE);
            bytes.add(both.get(1).allocatedBytes() / both.get(0).allocatedBytes() / LARGE);
        }
        // Quadratic growth would give 100; the processor's caches alone can account for 2.
        report.judge(
                "Time for a line or a loop's turn when there are 100 times as many: parsing, compiling, rendering, building a string, building an array",
                times,
                Target.atMost(2));
        report.judge("The same for allocation", bytes, Target.atMost(2));
    }

    private static Trial growth(Stage stage, int times) {
        return Trial.of(GrowthBenchmark.class, Map.of("stage", stage, "times", times))
                .warmedFor(stage == Stage.COMPILE || stage == Stage.RENDER ? 4 : 2);
    }
}
