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
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** Many templates, and large ones. */
final class Scaling {
    /** Multiples of a usual size. */
    static final List<Integer> SIZES = List.of(1, 10, 100);

    private Scaling() {}

    static void application(Plan plan, Report report) throws IOException {
        List<Contender> engines = plan.among(Contender.SMARTY4J, Contender.PEBBLE);
        // The JIT compiler has 200 classes of ours to get through, and one interpreter of Pebble's.
        List<Measurement> measurements = plan.jmh()
                .measure(engines.stream()
                        .map(engine -> Trial.of(ApplicationBenchmark.class, Map.of("engine", engine))
                                .warmedFor(engine == Contender.SMARTY4J ? 30 : 8))
                        .toList());
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i < engines.size(); i++) {
            Measurement measurement = measurements.get(i);
            rows.add(List.of(
                    engines.get(i).title(),
                    measurement.nanos().format(1e3),
                    Report.number(measurement.secondary("metaspace")),
                    Report.number(measurement.secondary("heap")),
                    Report.number(measurement.secondary("code")),
                    Report.number(measurement.secondary("wholeCodeCache") / 1e6)));
        }
        if (measurements.size() == 2) {
            report.judge(
                    "200 of 2,000 templates in turn: speed over Pebble's",
                    measurements.get(1).timeOver(measurements.get(0)),
                    Target.atLeast(3));
        }
        report.table(
                "An application of 2,000 templates",
                List.of(
                        "Engine",
                        "Microseconds for a render",
                        "Metaspace bytes for a template",
                        "Heap bytes for a template",
                        "Code cache bytes for a busy template",
                        "Whole code cache, MB"),
                rows);
    }

    static void growth(Plan plan, Report report) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        for (Stage stage : Stage.values()) {
            String name = Plan.id(stage).replace('-', ' ');
            int warmUp = stage == Stage.COMPILE || stage == Stage.RENDER ? 5 : 2;
            List<String> row = new ArrayList<>(List.of(name));
            List<Double> time = new ArrayList<>();
            List<Double> bytes = new ArrayList<>();
            List<Measurement> measurements = plan.jmh()
                    .measure(SIZES.stream()
                            .map(times -> Trial.of(GrowthBenchmark.class, Map.of("stage", stage, "times", times))
                                    // The JIT compiler needs that long for a template of 4,000 lines.
                                    .warmedFor(stage == Stage.RENDER && times == 100 ? 25 : warmUp))
                            .toList());
            for (int i = 0; i < SIZES.size(); i++) {
                int times = SIZES.get(i);
                Measurement measurement = measurements.get(i);
                time.add(measurement.timeOver(measurements.get(0)) / times);
                bytes.add(measurement.allocatedBytes() / times);
                row.add(measurement.nanos().format(1e3 * times));
            }
            bytes.forEach(each -> row.add(Report.number(each)));
            rows.add(row);
            // Quadratic growth would give 100; the processor's caches alone can account for 2.
            report.judge(
                    "Growth, " + name + ": worst time for a unit over that at the usual size",
                    worst(time),
                    Target.atMost(2));
            report.judge("Growth, " + name + ": the same for allocation", worst(bytes), Target.atMost(2));
        }
        report.table(
                "Cost of each usual size's worth of input",
                List.of("Stage", "µs at 1×", "at 10×", "at 100×", "Bytes at 1×", "at 10×", "at 100×"),
                rows);
    }

    private static double worst(List<Double> costs) {
        return Collections.max(costs.subList(1, costs.size())) / costs.get(0);
    }
}
