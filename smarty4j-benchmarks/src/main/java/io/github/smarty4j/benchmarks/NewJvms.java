package io.github.smarty4j.benchmarks;

import io.github.smarty4j.benchmarks.engine.Contender;
import io.github.smarty4j.benchmarks.engine.OtherCore;
import io.github.smarty4j.benchmarks.page.Application;
import io.github.smarty4j.benchmarks.page.Scratch;
import io.github.smarty4j.benchmarks.process.Export;
import io.github.smarty4j.benchmarks.process.FirstRender;
import io.github.smarty4j.benchmarks.report.Report;
import io.github.smarty4j.benchmarks.report.Samples;
import io.github.smarty4j.benchmarks.report.Target;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What is measured from a cold start. */
final class NewJvms {
    private static final int CHECKED_PAGES = 5000;
    static final Path COMMAND_LINE = Path.of("..", "smarty4j-cli", "target", "smarty4j.jar");

    private record Start(String title, Contender engine, String classPath, List<Double> nanos) {}

    private NewJvms() {}

    static void firstRender(Plan plan, Report report) throws IOException, InterruptedException {
        List<Start> starts = new ArrayList<>();
        List<String> classPath = List.of(System.getProperty("java.class.path").split(File.pathSeparator));
        for (Contender engine : plan.among(Contender.SMARTY4J, Contender.PEBBLE, Contender.FREEMARKER)) {
            starts.add(new Start(engine.title(), engine, ownJars(engine, classPath), new ArrayList<>()));
        }
        if (plan.otherCore() != null) {
            String jars = ownJars(Contender.SMARTY4J, OtherCore.classPath(plan.otherCore()));
            starts.add(new Start("the earlier build", Contender.SMARTY4J, jars, new ArrayList<>()));
        }
        int rounds = plan.pace() == Pace.SMOKE ? 1 : 7 * plan.pace().forks;
        // The engines take turns, so that a slow spell of the machine falls on all alike.
        for (int round = 0; round < rounds; round++) {
            for (Start start : starts) {
                String output = Processes.output(
                        Processes.JAVA,
                        "-cp",
                        start.classPath(),
                        FirstRender.class.getName(),
                        start.engine().name());
                start.nanos().add(Double.valueOf(output.strip()));
            }
        }
        List<Double> ours = starts.get(0).nanos();
        report.state("Milliseconds for set-up and the first `shop` in a new JVM", new Samples(ours).median() / 1e6);
        for (Start other : starts.subList(1, starts.size())) {
            report.judge(
                    "That time, relative to " + other.title() + "'s",
                    Samples.ratios(ours, other.nanos()).median(),
                    Target.atMost(1));
        }
    }

    /** Only the engine's own jars, so that none pays for a search through the others. */
    private static String ownJars(Contender engine, List<String> classPath) {
        String own = switch (engine) {
            case PEBBLE -> "pebble|unbescape|slf4j";
            case FREEMARKER -> "freemarker";
            default -> "smarty4j-core|asm|caffeine";
        };
        Pattern wanted = Pattern.compile("classes|(jackson-(core|databind|annotations)|" + own + ")-.*");
        return classPath.stream()
                .filter(entry -> wanted.matcher(new File(entry).getName()).matches())
                .collect(Collectors.joining(File.pathSeparator));
    }

    static void export(Plan plan, Report report) throws IOException, InterruptedException {
        String[] figures = Processes.output(
                        Processes.JAVA,
                        "-Xmx64m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Export.class.getName(),
                        Long.toString(plan.pace() == Pace.SMOKE ? 1L << 25 : 1L << 30))
                .strip()
                .split(" ", -1);
        report.state(
                "Megabytes streamed from one `Stream` in a 64 MB heap", Double.parseDouble(figures[0]) / (1 << 20));
        report.judge(
                "Speed of a streamed row, relative to a buffered one",
                Double.parseDouble(figures[2]) / Double.parseDouble(figures[1]),
                Target.atLeast(0.9));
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
