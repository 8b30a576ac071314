package io.github.smarty4j.benchmarks;

import io.github.smarty4j.benchmarks.Jmh.Measurement;
import io.github.smarty4j.benchmarks.Jmh.Trial;
import io.github.smarty4j.benchmarks.engine.BuiltInPages;
import io.github.smarty4j.benchmarks.engine.Contender;
import io.github.smarty4j.benchmarks.jmh.BuiltInBenchmark;
import io.github.smarty4j.benchmarks.page.BuiltInCase;
import io.github.smarty4j.benchmarks.page.Scratch;
import io.github.smarty4j.benchmarks.report.Report;
import io.github.smarty4j.benchmarks.report.Samples;
import io.github.smarty4j.benchmarks.report.Target;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** The most used built-ins against plain Java in jte. */
final class BuiltInComparison {
    private static final int COLUMNS = 4;
    private static final Target NO_SLOWER = Target.atLeast(1);

    private BuiltInComparison() {}

    static void run(Plan plan, Report report) throws IOException {
        List<BuiltInCase> cases = BuiltInCase.all();
        List<Measurement> both;
        try (Scratch scratch = Scratch.create()) {
            BuiltInPages.write(scratch.directory());
            both = plan.jmh()
                    .measure(List.of(
                            trial(Contender.SMARTY4J, scratch).warmedFor(16).inCases(cases.size()),
                            trial(Contender.JTE, scratch).warmedFor(8).inCases(cases.size())));
        }
        List<Double> speeds = new ArrayList<>();
        List<List<String>> rows = new ArrayList<>();
        int height = Math.floorDiv(cases.size() - 1, COLUMNS) + 1;
        for (int i = 0; i < cases.size(); i++) {
            double speed =
                    both.get(1).ofCase(i, cases.size()).timeOver(both.get(0).ofCase(i, cases.size()));
            speeds.add(speed);
            if (i < height) {
                rows.add(new ArrayList<>());
            }
            Collections.addAll(rows.get(i % height), "`" + cases.get(i).name() + "`", NO_SLOWER.mark(speed));
        }
        report.judge(
                "Speed of a built-in, relative to plain Java in jte: the slowest, the median",
                List.of(Collections.min(speeds), new Samples(speeds).median()),
                NO_SLOWER);
        report.table(
                "Built-ins: times as fast as plain Java in jte",
                Collections.nCopies(COLUMNS, List.of("Built-in", "Speed")).stream()
                        .flatMap(List::stream)
                        .toList(),
                rows);
    }

    private static Trial trial(Contender engine, Scratch scratch) {
        return Trial.of(BuiltInBenchmark.class, Map.of("engine", engine, "directory", scratch.directory()));
    }
}
