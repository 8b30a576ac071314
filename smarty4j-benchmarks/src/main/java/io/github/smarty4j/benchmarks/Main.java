package io.github.smarty4j.benchmarks;

import io.github.smarty4j.benchmarks.report.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs the chosen parts and prints the report. A missed target is a result; a wrong page or a failure is exit status 1. */
public final class Main {
    private static final String USAGE = """
            Usage: run [OPTION...] [PART...]   all parts if none is named
                   run jmh [ARGUMENT...]       JMH's own command line, for its profilers

              --pages=table,shop,text,form,journal,catalog,grid,survey
              --engines=jstachio,jte,pebble,freemarker,thymeleaf   the peers to compare with
              --core=/path/smarty4j-core-1.0.jar   an earlier build to compare with, such as the last release
              --publish put the results into docs/performance.md
              --long    three JVMs for each figure, and twice the warm-up
              --smoke   only check that everything runs and prints the right page

            JAVA_HOME picks the JDK. With SMARTY_HOME set, the part "pages" times PHP Smarty too.

            Parts:""";

    private static final Path DOCS = Path.of("..", "docs");
    private static final Pattern RESULTS = Pattern.compile("(?s)(?<=<!-- results -->\n).*(?=<!-- end of results -->)");

    private Main() {}

    public static void main(String[] args) throws IOException {
        if (List.of(args).contains("--help")) {
            System.out.println(USAGE);
            for (Part part : Part.values()) {
                System.out.printf("  %-15s%s%n", Plan.id(part), part.description);
            }
            return;
        }
        Plan plan;
        try {
            plan = Plan.parse(args);
        } catch (IllegalArgumentException e) {
            System.err.println(e.getMessage() + " (see --help)");
            System.exit(2);
            return;
        }
        Runtime.getRuntime()
                .addShutdownHook(
                        new Thread(() -> ProcessHandle.current().children().forEach(ProcessHandle::destroy)));
        System.exit(run(plan) ? 0 : 1);
    }

    private static boolean run(Plan plan) throws IOException {
        String heading = heading(plan);
        Path file = plan.result(
                plan.parts().size() == Part.values().length
                        ? "all.md"
                        : plan.parts().stream().map(Plan::id).collect(Collectors.joining("+", "", ".md")));
        Report report = new Report();
        boolean succeeded = true;
        for (Part part : plan.parts()) {
            System.err.println(Plan.id(part) + ": " + part.description);
            long start = System.nanoTime();
            try {
                part.procedure.run(plan, report);
            } catch (Exception e) {
                // The other parts' figures are still worth having.
                e.printStackTrace(System.err);
                report.note("**The part `" + Plan.id(part) + "` failed.**");
                succeeded = false;
            }
            System.err.println("  took " + TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start) + " s");
            Files.writeString(file, heading + report.markdown());
        }
        Files.copy(file, System.out);
        System.out.flush();
        System.err.println("Saved as " + file.toAbsolutePath());
        if (plan.publishes()) {
            publish(plan, Files.readString(file));
        }
        return succeeded;
    }

    private static void publish(Plan plan, String results) throws IOException {
        Path page = DOCS.resolve("performance.md");
        Files.writeString(
                page, RESULTS.matcher(Files.readString(page)).replaceFirst(Matcher.quoteReplacement(results)));
        Files.copy(
                plan.result("performance.svg"),
                DOCS.resolve("images/performance.svg"),
                StandardCopyOption.REPLACE_EXISTING);
    }

    private static String heading(Plan plan) throws IOException {
        return "Measured with " + System.getProperty("java.vm.name") + " " + Runtime.version() + " on "
                + System.getProperty("os.name")
                + ", "
                + Runtime.getRuntime().availableProcessors() + " cores of " + processor() + ".\n\n"
                + (plan.pace() == Pace.SMOKE ? "**This is a smoke run: its figures mean nothing.**\n\n" : "");
    }

    private static String processor() throws IOException {
        String architecture = System.getProperty("os.arch");
        Path description = Path.of("/proc/cpuinfo");
        if (!Files.isReadable(description)) {
            return architecture;
        }
        try (Stream<String> lines = Files.lines(description)) {
            return lines.filter(line -> line.startsWith("model name"))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .findFirst()
                    .orElse(architecture);
        }
    }
}
