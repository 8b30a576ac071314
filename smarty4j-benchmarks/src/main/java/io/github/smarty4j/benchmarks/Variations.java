package io.github.smarty4j.benchmarks;

import io.github.smarty4j.benchmarks.Jmh.Measurement;
import io.github.smarty4j.benchmarks.Jmh.Trial;
import io.github.smarty4j.benchmarks.engine.Contender;
import io.github.smarty4j.benchmarks.jmh.CacheBenchmark;
import io.github.smarty4j.benchmarks.jmh.ComponentBenchmark;
import io.github.smarty4j.benchmarks.jmh.ModifierBenchmark;
import io.github.smarty4j.benchmarks.jmh.NestingBenchmark;
import io.github.smarty4j.benchmarks.jmh.PageBenchmark;
import io.github.smarty4j.benchmarks.jmh.RowsBenchmark;
import io.github.smarty4j.benchmarks.jmh.VariantBenchmark;
import io.github.smarty4j.benchmarks.jmh.VariantBenchmark.Variant;
import io.github.smarty4j.benchmarks.page.Workload;
import io.github.smarty4j.benchmarks.report.Report;
import io.github.smarty4j.benchmarks.report.Target;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** smarty4j against itself, with one thing changed. */
final class Variations {
    private static final int ROWS = 100;

    /** A trial that does {@code size} times a page's work, and should take at most {@code most} times as long for each. */
    private record Change(String measure, Function<Workload, Trial> trial, int size, double most) {}

    private Variations() {}

    /** Each variant of the standard pages, against one measurement of each page as it is. */
    static void variants(Plan plan, Report report) throws IOException {
        List<Change> changes = new ArrayList<>();
        for (Variant variant : Variant.values()) {
            changes.add(new Change(
                    "Time " + variant.description,
                    page -> Trial.of(VariantBenchmark.class, Map.of("page", page, "variant", variant)),
                    1,
                    variant.most));
        }
        // With two cores, the JIT compiler has to share one.
        changes.add(new Change(
                "Time of a render in two threads at once, relative to one",
                page -> plain(page).inThreads(2).warmedFor(plain(page).warmUpSeconds() + 1),
                1,
                1.1));
        compare(plan, report, changes);
    }

    static void rows(Plan plan, Report report) throws IOException {
        compare(
                plan,
                report,
                List.of(
                        new Change(
                                "Time for a row when there are 100 times as many",
                                page -> rows(page, false),
                                ROWS,
                                1.2),
                        new Change(
                                "The same, when the rows share their objects", page -> rows(page, true), ROWS, 1.2)));
    }

    private static Trial rows(Workload page, boolean shared) {
        return Trial.of(RowsBenchmark.class, Map.of("page", page, "times", ROWS, "shared", shared));
    }

    static void otherCore(Plan plan, Report report) throws IOException {
        Path jar = plan.otherCore();
        List<Double> times = new ArrayList<>();
        for (Workload page : jar == null ? List.<Workload>of() : plan.standardPages()) {
            times.add(plan.jmh()
                    .slowdown(
                            Trial.of(PageBenchmark.class, Map.of("page", page, "core", String.valueOf(jar))),
                            plain(page)));
        }
        if (!times.isEmpty()) {
            report.judge("Time relative to the other build of the core" + pages(plan), times, Target.atMost(1));
        }
    }

    private static void compare(Plan plan, Report report, List<Change> changes) throws IOException {
        List<List<Measurement>> byPage = new ArrayList<>();
        for (Workload page : plan.standardPages()) {
            List<Trial> trials = new ArrayList<>(List.of(plain(page)));
            changes.forEach(change -> trials.add(change.trial().apply(page)));
            byPage.add(plan.jmh().measure(trials));
        }
        for (int i = 0; i < changes.size(); i++) {
            Change change = changes.get(i);
            List<Double> times = new ArrayList<>();
            for (List<Measurement> measured : byPage) {
                times.add(measured.get(i + 1).timeOver(measured.get(0)) / change.size());
            }
            report.judge(change.measure() + pages(plan), times, Target.atMost(change.most()));
        }
    }

    static void cache(Plan plan, Report report) throws IOException {
        report.judge(
                "Speed of a cache hit on `shop` with two holes, relative to rendering",
                plan.jmh().slowdown(Trial.of(CacheBenchmark.class, Map.of()), plain(Workload.SHOP)),
                Target.atLeast(10));
    }

    static void modifier(Plan plan, Report report) throws IOException {
        report.judge(
                "Time of an application's annotated modifier, relative to a built-in's",
                plan.jmh()
                        .slowdown(
                                Trial.of(ModifierBenchmark.class, Map.of("modifier", ModifierBenchmark.BUILT_IN)),
                                Trial.of(ModifierBenchmark.class, Map.of("modifier", ModifierBenchmark.TYPED))),
                Target.atMost(1.1));
    }

    static void nesting(Plan plan, Report report) throws IOException {
        report.judge(
                "Time of a 1 MB body inside ten nested block plugins that write it, relative to one",
                plan.jmh()
                        .slowdown(
                                Trial.of(NestingBenchmark.class, Map.of("depth", 1)),
                                Trial.of(NestingBenchmark.class, Map.of("depth", 10))),
                Target.atMost(1.2));
    }

    static void components(Plan plan, Report report) throws IOException {
        List<Double> times = new ArrayList<>();
        for (ComponentBenchmark.Use use : ComponentBenchmark.Use.values()) {
            times.add(plan.jmh()
                    .slowdown(
                            Trial.of(ComponentBenchmark.class, Map.of("use", use, "component", false)),
                            Trial.of(ComponentBenchmark.class, Map.of("use", use, "component", true))));
        }
        report.judge(
                "Time of a component, relative to an include: with parameters, a slot, attributes",
                times,
                Target.atMost(1));
    }

    private static Trial plain(Workload page) {
        return Trial.page(page, Contender.SMARTY4J);
    }

    private static String pages(Plan plan) {
        return plan.standardPages().stream()
                .map(page -> "`" + page.id() + "`")
                .collect(Collectors.joining(", ", ": ", ""));
    }
}
