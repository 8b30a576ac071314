package io.github.smarty4j.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.smarty4j.benchmarks.page.Scratch;
import io.github.smarty4j.benchmarks.process.CasesInTurn;
import io.github.smarty4j.benchmarks.report.Report;
import io.github.smarty4j.benchmarks.report.Target;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The templates of open-source applications among the conformance cases, each rendered in its turn, against PHP Smarty.
 * Both start with nothing compiled. Only the cases that both print rightly count.
 */
final class RealTemplates {
    private static final Path CASES = Path.of(System.getProperty("smarty4j.shared", "../../shared"), "conformance");
    private static final int FIRST_RENDERS = 1000;
    private static final int JVM_WARM_UP_MILLIS = 15_000;
    private static final int PHP_WARM_UP_MILLIS = 500;

    private record Timing(boolean right, double first, double warm) {
        static Timing parse(String line) {
            List<String> fields = List.of(line.split(" ", -1));
            return new Timing(
                    fields.get(0).equals("1"), Double.parseDouble(fields.get(1)), Double.parseDouble(fields.get(2)));
        }

        Timing plus(Timing other) {
            return new Timing(true, first + other.first, warm + other.warm);
        }
    }

    private RealTemplates() {}

    static void run(Plan plan, Report report) throws IOException, InterruptedException {
        Optional<String> obstacle = Files.isDirectory(CASES)
                ? PhpSmarty.obstacle()
                : Optional.of("the conformance cases are not in " + CASES);
        if (obstacle.isPresent()) {
            report.note("Applications' templates were skipped: " + obstacle.get() + ".");
            return;
        }
        Pace pace = plan.pace();
        try (Scratch scratch = Scratch.create()) {
            write(scratch.directory());
            List<Timing> ours = time(
                    pace,
                    scratch,
                    JVM_WARM_UP_MILLIS,
                    Processes.JAVA,
                    "-Xms512m",
                    "-Xmx512m",
                    "-XX:+AlwaysPreTouch",
                    "-cp",
                    System.getProperty("java.class.path"),
                    CasesInTurn.class.getName());
            List<Timing> php = time(
                    pace,
                    scratch,
                    PHP_WARM_UP_MILLIS,
                    "php",
                    "-d",
                    "opcache.enable_cli=1",
                    "-d",
                    "opcache.file_update_protection=0",
                    "-d",
                    "allow_url_fopen=0",
                    "-d",
                    "memory_limit=1G",
                    "peers/php/cases.php",
                    CASES.resolve("php-functions.txt").toString());
            compare(ours, php, report);
        }
    }

    private static List<Timing> time(Pace pace, Scratch cases, int warmUpMillis, String... program)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(program));
        Stream.of(
                        cases.directory(),
                        FIRST_RENDERS,
                        warmUpMillis * pace.warmUpFactor,
                        3 * pace.samples * pace.sampleMillis)
                .forEach(argument -> command.add(argument.toString()));
        return Processes.output(command.toArray(String[]::new))
                .lines()
                .map(Timing::parse)
                .toList();
    }

    private static void compare(List<Timing> ours, List<Timing> php, Report report) {
        Timing jvm = new Timing(true, 0, 0);
        Timing other = jvm;
        int count = 0;
        for (int i = 0; i < ours.size(); i++) {
            if (ours.get(i).right() && php.get(i).right()) {
                jvm = jvm.plus(ours.get(i));
                other = other.plus(php.get(i));
                count++;
            }
        }
        if (count < ours.size() * 0.9) {
            throw new IllegalStateException(
                    "both engines print only " + count + " of " + ours.size() + " cases rightly");
        }
        report.judge(
                "Speed on " + count + " pages of real applications in turn, relative to PHP Smarty's",
                other.warm / jvm.warm,
                Target.atLeast(5));
        report.state("Microseconds for one of those pages", jvm.warm / count / 1e3);
        report.state(
                "Speed over the first 1,000 of those renders in a new process, compiling included, relative to PHP Smarty's",
                other.first / jvm.first);
        report.state("Seconds for those first 1,000 renders", jvm.first / 1e9);
    }

    private static void write(Path directory) throws IOException {
        ObjectMapper json = new ObjectMapper();
        List<Path> files;
        try (Stream<Path> all = Files.list(CASES.resolve("apps"))) {
            files = all.filter(file -> file.toString().endsWith(".jsonl") && !file.endsWith("smarty4-only.jsonl"))
                    .sorted()
                    .toList();
        }
        int count = 0;
        for (Path file : files) {
            for (String line : Files.readString(file).split("\n", -1)) {
                JsonNode one = json.readTree(line);
                if (one.has("expect")) {
                    Path root = Files.createDirectory(directory.resolve(Integer.toString(count++)));
                    Files.writeString(root.resolve("case.json"), line);
                    write(root.resolve("templates"), one.path("templates"));
                    write(root.resolve("configs"), one.path("configs"));
                }
            }
        }
    }

    private static void write(Path directory, JsonNode sources) throws IOException {
        Files.createDirectory(directory);
        for (Map.Entry<String, JsonNode> source : sources.properties()) {
            Path file = directory.resolve(source.getKey());
            Files.createDirectories(file.getParent());
            Files.writeString(file, source.getValue().asText());
        }
    }
}
