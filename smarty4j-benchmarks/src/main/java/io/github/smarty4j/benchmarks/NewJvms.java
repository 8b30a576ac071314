package io.github.smarty4j.benchmarks;

import io.github.smarty4j.benchmarks.engine.Contender;
import io.github.smarty4j.benchmarks.page.Application;
import io.github.smarty4j.benchmarks.page.Scratch;
import io.github.smarty4j.benchmarks.process.FirstRender;
import io.github.smarty4j.benchmarks.report.Report;
import io.github.smarty4j.benchmarks.report.Samples;
import io.github.smarty4j.benchmarks.report.Target;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What is measured from a cold start. */
final class NewJvms {
    private static final int CHECKED_PAGES = 5000;
    private static final Path COMMAND_LINE = Path.of("..", "smarty4j-cli", "target", "smarty4j.jar");

    private NewJvms() {}

    static void firstRender(Plan plan, Report report) throws IOException, InterruptedException {
        Map<Contender, List<Double>> nanos = new EnumMap<>(Contender.class);
        int rounds = plan.pace() == Pace.SMOKE ? 1 : 15 * plan.pace().forks;
        // The engines take turns, so that a slow spell of the machine falls on all alike.
        for (int round = 0; round < rounds; round++) {
            for (Contender engine : plan.among(Contender.SMARTY4J, Contender.PEBBLE, Contender.FREEMARKER)) {
                String output = Processes.output(
                        Processes.JAVA, "-cp", classPath(engine), FirstRender.class.getName(), engine.name());
                nanos.computeIfAbsent(engine, key -> new ArrayList<>()).add(Double.valueOf(output.strip()));
            }
        }
        List<Double> ours = nanos.getOrDefault(Contender.SMARTY4J, List.of());
        List<List<String>> rows = new ArrayList<>();
        nanos.forEach((engine, values) -> {
            rows.add(List.of(engine.title(), new Samples(values).format(1e6)));
            if (engine != Contender.SMARTY4J) {
                report.judge(
                        "`shop`: time of set-up and first render over " + engine.title() + "'s",
                        Samples.ratios(ours, values).median(),
                        Target.atMost(1));
            }
        });
        report.table("Set-up and first render of `shop`", List.of("Engine", "Milliseconds"), rows);
    }

    /** Only the engine's own jars, so that none pays for a search through the others. */
    private static String classPath(Contender engine) {
        String own = switch (engine) {
            case PEBBLE -> "pebble|unbescape|slf4j";
            case FREEMARKER -> "freemarker";
            default -> "smarty4j-core|asm|caffeine";
        };
        Pattern wanted = Pattern.compile("classes|(jackson-(core|databind|annotations)|" + own + ")-.*");
        return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> wanted.matcher(new File(entry).getName()).matches())
                .collect(Collectors.joining(File.pathSeparator));
    }

    static void check(Plan plan, Report report) throws IOException, InterruptedException {
        List<Double> seconds = new ArrayList<>();
        try (Scratch scratch = Scratch.create()) {
            Application.writeForSmarty(scratch.directory(), CHECKED_PAGES);
            for (int round = 0; round < plan.pace().forks; round++) {
                long start = System.nanoTime();
                String output = Processes.output(
                        Processes.JAVA,
                        "-jar",
                        COMMAND_LINE.toString(),
                        "check",
                        "--json",
                        scratch.directory().toString());
                seconds.add((System.nanoTime() - start) / 1e9);
                if (Integer.parseInt(Processes.find("\"templates\"\\s*:\\s*(\\d+)", output)) < CHECKED_PAGES) {
                    throw new IllegalStateException("check passed over some templates:\n" + output);
                }
            }
        }
        report.judge("Seconds for `check` on 5,000 templates", new Samples(seconds).median(), Target.atMost(30));
    }
}
