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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/** smarty4j against itself, with one thing changed. */
final class Variations {
    private static final int ROWS = 100;

    /** Seconds of warm-up for a template of a few lines. */
    private static final int BRIEFLY = 4;

    /** A trial that does {@code size} times a page's work, and should take at most {@code most} times as long for each. */
    private record Change(
            String measure, List<Workload> pages, Function<Workload, Trial> trial, int size, double most) {}

    private Variations() {}

    /** Each variant of the standard pages, against one measurement of each page as it is. */
    static void variants(Plan plan, Report report) throws IOException {
        List<Workload> all = plan.standardPages();
        List<Workload> shop = all.stream().filter(Workload.SHOP::equals).toList();
        List<Change> changes = new ArrayList<>();
        for (Variant variant : Variant.values()) {
            changes.add(new Change(
                    "Time " + variant.description,
                    variant == Variant.COMPILE_CHECK ? shop : all,
                    page -> Trial.of(VariantBenchmark.class, Map.of("page", page, "variant", variant)),
                    1,
                    variant.most));
        }
        // With two cores, the JIT compiler has to share one.
        changes.add(new Change(
                "Time of a render in two threads at once, relative to one",
                shop,
                page -> plain(page).inThreads(2).warmedFor(plain(page).warmUpSeconds() + 2),
                1,
                1.1));
        changes.add(new Change(
                "Time for a row when there are 100 times as many", shop, page -> rows(page, false), ROWS, 1.2));
        changes.add(
                new Change("The same, when the rows share their objects", shop, page -> rows(page, true), ROWS, 1.2));
        compare(plan, report, changes);
    }

    private static Trial rows(Workload page, boolean shared) {
        return Trial.of(RowsBenchmark.class, Map.of("page", page, "times", ROWS, "shared", shared));
    }

    static void otherCore(Plan plan, Report report) throws IOException {
        Path jar = plan.otherCore();
        if (jar == null) {
            return;
        }
        List<Double> times = new ArrayList<>();
        for (Workload page : plan.standardPages()) {
            times.add(
                    plan.jmh().slowdown(Trial.of(PageBenchmark.class, Map.of("page", page, "core", jar)), plain(page)));
        }
        report.judge("Time relative to the earlier build" + names(plan.standardPages()), times, Target.atMost(1));
    }

    private static void compare(Plan plan, Report report, List<Change> changes) throws IOException {
        Map<Change, List<Double>> times = new LinkedHashMap<>();
        changes.forEach(change -> times.put(change, new ArrayList<>()));
        for (Workload page : plan.standardPages()) {
            List<Change> applied = changes.stream()
                    .filter(change -> change.pages().contains(page))
                    .toList();
            List<Trial> trials = new ArrayList<>(List.of(plain(page)));
            applied.forEach(change -> trials.add(change.trial().apply(page)));
            List<Measurement> measured = plan.jmh().measure(trials);
            for (int i = 0; i < applied.size(); i++) {
                Objects.requireNonNull(times.get(applied.get(i)))
                        .add(measured.get(i + 1).timeOver(measured.get(0))
                                / applied.get(i).size());
            }
        }
        times.forEach((change, figures) -> {
            if (!figures.isEmpty()) {
                report.judge(change.measure() + names(change.pages()), figures, Target.atMost(change.most()));
            }
        });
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
                                Trial.of(ModifierBenchmark.class, Map.of("modifier", ModifierBenchmark.BUILT_IN))
                                        .warmedFor(BRIEFLY),
                                Trial.of(ModifierBenchmark.class, Map.of("modifier", ModifierBenchmark.TYPED))
                                        .warmedFor(BRIEFLY)),
                Target.atMost(1.1));
    }

    static void stringPlugins(Plan plan, Report report) throws IOException {
        Trial building = Trial.of(PageBenchmark.class, Map.of("page", Workload.FORM, "stringPlugins", true));
        List<Measurement> both = plan.jmh()
                .measure(List.of(
                        plain(Workload.FORM),
                        building.warmedFor(plain(Workload.FORM).warmUpSeconds())));
        report.state(
                "Time of `form` when its plugins return strings, relative to writing",
                both.get(1).timeOver(both.get(0)));
        report.state(
                "The same for its allocation",
                both.get(1).allocatedBytes() / both.get(0).allocatedBytes());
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
                            Trial.of(ComponentBenchmark.class, Map.of("use", use, "component", false))
                                    .warmedFor(BRIEFLY),
                            Trial.of(ComponentBenchmark.class, Map.of("use", use, "component", true))
                                    .warmedFor(BRIEFLY)));
        }
        report.judge(
                "Time of a component, relative to an include: with parameters, a slot, attributes",
                times,
                Target.atMost(1));
    }

    private static Trial plain(Workload page) {
        return Trial.page(page, Contender.SMARTY4J);
    }

    private static String names(List<Workload> pages) {
        return pages.stream().map(page -> "`" + page.id() + "`").collect(Collectors.joining(", ", ": ", ""));
    }
}
