package io.github.smarty4j.benchmarks;

import io.github.smarty4j.benchmarks.Jmh.Measurement;
import io.github.smarty4j.benchmarks.engine.Contender;
import io.github.smarty4j.benchmarks.jmh.CacheBenchmark;
import io.github.smarty4j.benchmarks.jmh.ModifierBenchmark;
import io.github.smarty4j.benchmarks.jmh.PageBenchmark;
import io.github.smarty4j.benchmarks.jmh.RowsBenchmark;
import io.github.smarty4j.benchmarks.jmh.VariantBenchmark;
import io.github.smarty4j.benchmarks.jmh.VariantBenchmark.Variant;
import io.github.smarty4j.benchmarks.page.Workload;
import io.github.smarty4j.benchmarks.report.Report;
import io.github.smarty4j.benchmarks.report.Target;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.runner.RunnerException;

/** smarty4j against itself, with one thing changed. */
final class Variations {
    private Variations() {}

    static void maps(Plan plan, Report report) throws RunnerException {
        for (Workload page : plan.standardPages()) {
            report.judge(
                    about(page, "speed with maps over speed with records"),
                    1 / slowdown(plan, page, Variant.MAPS),
                    Target.atLeast(0.6));
        }
    }

    static void compileCheck(Plan plan, Report report) throws RunnerException {
        for (Workload page : plan.standardPages()) {
            report.judge(
                    about(page, "time with `compile_check` on over off"),
                    slowdown(plan, page, Variant.COMPILE_CHECK),
                    Target.atMost(1.1));
        }
    }

    static void security(Plan plan, Report report) throws RunnerException {
        for (Workload page : plan.standardPages()) {
            report.judge(
                    about(page, "time with `security` on over off"),
                    slowdown(plan, page, Variant.SECURITY),
                    Target.atMost(1.15));
        }
    }

    static void threads(Plan plan, Report report) throws RunnerException {
        for (Workload page : plan.standardPages()) {
            Measurement one = plain(plan, page);
            // With two cores, the JIT compiler has to share one.
            int warmUp = Contender.SMARTY4J.warmUpSeconds() + 2;
            Measurement two = plan.jmh()
                    .measure(PageBenchmark.class, warmUp, 2, Map.of("page", page, "engine", Contender.SMARTY4J));
            report.judge(about(page, "speed of two threads over one"), 2 * one.timeOver(two), Target.atLeast(1.8));
        }
    }

    static void rows(Plan plan, Report report) throws RunnerException {
        for (Workload page : plan.standardPages()) {
            Measurement usual = plain(plan, page);
            for (int times : List.of(10, 100)) {
                Measurement large = plan.jmh().measure(RowsBenchmark.class, Map.of("page", page, "times", times));
                report.judge(
                        about(page, "time for a row at " + times + " times the rows over usual"),
                        large.timeOver(usual) / times,
                        Target.atMost(1.2));
            }
        }
    }

    static void cache(Plan plan, Report report) throws RunnerException {
        Measurement render = plain(plan, Workload.SHOP);
        Measurement hit = plan.jmh().measure(CacheBenchmark.class, Map.of());
        report.judge(
                about(Workload.SHOP, "speed of a cache hit with two holes over rendering"),
                render.timeOver(hit),
                Target.atLeast(10));
    }

    static void modifier(Plan plan, Report report) throws RunnerException {
        Measurement builtIn =
                plan.jmh().measure(ModifierBenchmark.class, Map.of("modifier", ModifierBenchmark.BUILT_IN));
        Measurement typed = plan.jmh().measure(ModifierBenchmark.class, Map.of("modifier", ModifierBenchmark.TYPED));
        report.judge(
                "Time of an application's typed modifier over a built-in's",
                typed.timeOver(builtIn),
                Target.atMost(1.1));
    }

    private static double slowdown(Plan plan, Workload page, Variant variant) throws RunnerException {
        Measurement plain = plain(plan, page);
        return plan.jmh()
                .measure(VariantBenchmark.class, Map.of("page", page, "variant", variant))
                .timeOver(plain);
    }

    private static Measurement plain(Plan plan, Workload page) throws RunnerException {
        return plan.jmh().page(page, Contender.SMARTY4J);
    }

    private static String about(Workload page, String measure) {
        return "`" + page.id() + "`: " + measure;
    }
}
