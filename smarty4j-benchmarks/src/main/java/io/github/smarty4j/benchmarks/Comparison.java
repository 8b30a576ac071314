package io.github.smarty4j.benchmarks;

import io.github.smarty4j.benchmarks.Jmh.Measurement;
import io.github.smarty4j.benchmarks.Jmh.Trial;
import io.github.smarty4j.benchmarks.engine.Contender;
import io.github.smarty4j.benchmarks.page.Workload;
import io.github.smarty4j.benchmarks.report.BarChart;
import io.github.smarty4j.benchmarks.report.Report;
import io.github.smarty4j.benchmarks.report.Samples;
import io.github.smarty4j.benchmarks.report.Target;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The pages in every engine: speed, allocation and the chart. */
final class Comparison {
    private static final String PHP = "PHP Smarty";

    private final Plan plan;
    private final Report report;
    private final Map<String, Map<Workload, String>> times = new LinkedHashMap<>();
    private final List<List<String>> ratios = new ArrayList<>();

    Comparison(Plan plan, Report report) {
        this.plan = plan;
        this.report = report;
    }

    void run() throws Exception {
        Optional<String> noPhp = PhpSmarty.obstacle();
        BarChart chart = new BarChart(
                "Renders a second on one thread, JDK " + Runtime.version().feature(), Contender.SMARTY4J.title());
        for (Workload page : plan.pages()) {
            Map<String, Samples> nanos = measure(page);
            if (noPhp.isEmpty()) {
                nanos.put(PHP, PhpSmarty.nanos(page, plan.pace()));
            }
            Map<String, Double> rates = new LinkedHashMap<>();
            nanos.forEach((engine, samples) -> {
                row(times, engine).put(page, samples.format(1e3));
                rates.put(engine, 1e9 / samples.median());
            });
            chart.group(page.id(), rates);
        }
        report.table(
                "Against the fastest other engine",
                List.of(
                        "Page",
                        "Engine",
                        "Times as fast",
                        "Target",
                        "Bytes allocated",
                        "As a share of that engine's",
                        "Target"),
                ratios);
        table("Microseconds for a render", times);
        report.note(noPhp.isPresent() ? PHP + " was skipped: " + noPhp.get() + "." : PhpSmarty.description());
        Files.writeString(plan.result("performance.svg"), chart.svg());
    }

    private Map<String, Samples> measure(Workload page) throws Exception {
        Map<String, Samples> nanos = new LinkedHashMap<>();
        List<Contender> engines =
                plan.engines().stream().filter(engine -> engine.has(page)).toList();
        List<Measurement> measurements = plan.jmh()
                .measure(
                        engines.stream().map(engine -> Trial.page(page, engine)).toList());
        Measurement ours = measurements.get(engines.indexOf(Contender.SMARTY4J));
        int fastest = -1;
        for (int i = 0; i < engines.size(); i++) {
            Contender engine = engines.get(i);
            Measurement measurement = measurements.get(i);
            nanos.put(engine.title(), measurement.nanos());
            if (engine != Contender.SMARTY4J && (fastest < 0 || measurement.timeOver(measurements.get(fastest)) < 1)) {
                fastest = i;
            }
        }
        if (fastest >= 0) {
            judge(page, ours, engines.get(fastest), measurements.get(fastest));
        }
        return nanos;
    }

    private void judge(Workload page, Measurement ours, Contender peer, Measurement theirs) {
        Target speed = Target.atLeast(1.5);
        Target share = Target.atMost(page.isStandard() ? 0.25 : 0.5);
        ratios.add(List.of(
                "`" + page.id() + "`",
                peer.title(),
                speed.mark(theirs.timeOver(ours)),
                speed.format(),
                Report.number(ours.allocatedBytes()),
                share.mark(ours.allocatedBytes() / theirs.allocatedBytes()),
                share.format()));
    }

    private static Map<Workload, String> row(Map<String, Map<Workload, String>> cells, String engine) {
        return cells.computeIfAbsent(engine, key -> new EnumMap<>(Workload.class));
    }

    private void table(String title, Map<String, Map<Workload, String>> cells) {
        List<List<String>> rows = new ArrayList<>();
        cells.forEach((engine, row) -> rows.add(line(engine, page -> row.getOrDefault(page, ""))));
        report.table(title, line("Engine", page -> "`" + page.id() + "`"), rows);
    }

    private List<String> line(String first, Function<Workload, String> cell) {
        List<String> line = new ArrayList<>(List.of(first));
        plan.pages().forEach(page -> line.add(cell.apply(page)));
        return line;
    }
}
