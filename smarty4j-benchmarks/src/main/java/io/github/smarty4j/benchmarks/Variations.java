package io.github.smarty4j.benchmarks;

import io.github.smarty4j.benchmarks.Jmh.Measurement;
import io.github.smarty4j.benchmarks.Jmh.Trial;
import io.github.smarty4j.benchmarks.engine.Contender;
import io.github.smarty4j.benchmarks.jmh.CacheBenchmark;
import io.github.smarty4j.benchmarks.jmh.ModifierBenchmark;
import io.github.smarty4j.benchmarks.jmh.RowsBenchmark;
import io.github.smarty4j.benchmarks.jmh.VariantBenchmark;
import io.github.smarty4j.benchmarks.jmh.VariantBenchmark.Variant;
import io.github.smarty4j.benchmarks.page.Workload;
import io.github.smarty4j.benchmarks.report.Report;
import io.github.smarty4j.benchmarks.report.Target;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** smarty4j against itself, with one thing changed. */
final class Variations {
    private Variations() {}

    static void maps(Plan plan, Report report) throws IOException {
        for (Workload page : plan.standardPages()) {
            report.judge(
                    about(page, "speed with maps over speed with records"),
                    1 / slowdown(plan, page, Variant.MAPS),
                    Target.atLeast(0.6));
        }
    }

    static void compileCheck(Plan plan, Report report) throws IOException {
        for (Workload page : plan.standardPages()) {
            report.judge(
                    about(page, "time with `compile_check` on over off"),
                    slowdown(plan, page, Variant.COMPILE_CHECK),
                    Target.atMost(1.1));
        }
    }

    static void security(Plan plan, Report report) throws IOException {
        for (Workload page : plan.standardPages()) {
            report.judge(
                    about(page, "time with `security` on over off"),
                    slowdown(plan, page, Variant.SECURITY),
                    Target.atMost(1.15));
        }
    }

    static void threads(Plan plan, Report report) throws IOException {
        for (Workload page : plan.standardPages()) {
            Trial one = plain(page);
            // With two cores, the JIT compiler has to share one.
            Trial two = one.inThreads(2).warmedFor(one.warmUpSeconds() + 2);
            report.judge(
                    about(page, "speed of two threads over one"),
                    2 / plan.jmh().slowdown(one, two),
                    Target.atLeast(1.8));
        }
    }

    static void rows(Plan plan, Report report) throws IOException {
        List<Integer> sizes = Scaling.SIZES;
        int most = sizes.get(sizes.size() - 1);
        for (Workload page : plan.standardPages()) {
            List<Trial> trials = new ArrayList<>();
            for (int times : sizes) {
                trials.add(Trial.of(RowsBenchmark.class, Map.of("page", page, "times", times)));
            }
            trials.add(Trial.of(RowsBenchmark.class, Map.of("page", page, "times", most, "shared", true)));
            List<Measurement> measured = plan.jmh().measure(trials);
            for (int i = 1; i < sizes.size(); i++) {
                report.judge(
                        about(page, "time for a row at " + sizes.get(i) + " times the rows over usual"),
                        measured.get(i).timeOver(measured.get(0)) / sizes.get(i),
                        Target.atMost(1.2));
            }
            report.state(
                    about(page, "the same with rows that share their objects"),
                    measured.get(sizes.size()).timeOver(measured.get(0)) / most);
        }
    }

    static void cache(Plan plan, Report report) throws IOException {
        report.judge(
                about(Workload.SHOP, "speed of a cache hit with two holes over rendering"),
                plan.jmh().slowdown(Trial.of(CacheBenchmark.class, Map.of()), plain(Workload.SHOP)),
                Target.atLeast(10));
    }

    static void modifier(Plan plan, Report report) throws IOException {
        report.judge(
                "Time of an application's typed modifier over a built-in's",
                plan.jmh()
                        .slowdown(
                                Trial.of(ModifierBenchmark.class, Map.of("modifier", ModifierBenchmark.BUILT_IN)),
                                Trial.of(ModifierBenchmark.class, Map.of("modifier", ModifierBenchmark.TYPED))),
                Target.atMost(1.1));
    }

    private static double slowdown(Plan plan, Workload page, Variant variant) throws IOException {
        return plan.jmh()
                .slowdown(plain(page), Trial.of(VariantBenchmark.class, Map.of("page", page, "variant", variant)));
    }

    private static Trial plain(Workload page) {
        return Trial.page(page, Contender.SMARTY4J);
    }

    private static String about(Workload page, String measure) {
        return "`" + page.id() + "`: " + measure;
    }
}
