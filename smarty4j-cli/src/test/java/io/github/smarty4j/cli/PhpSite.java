package io.github.smarty4j.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Runs the site in {@code src/test/php} on one version of PHP Smarty. */
record PhpSite(String version, Path library) {
    static final Path ROOT = Path.of("src/test/php").toAbsolutePath();

    private static final PhpSite FOUR = new PhpSite("4", Path.of("/usr/share/php/smarty4/bootstrap.php"));

    /** Debian has Smarty 3.1 and 4. Smarty 5 is added if {@code SMARTY_HOME} names a copy of it. */
    static List<PhpSite> all() {
        List<PhpSite> all =
                new ArrayList<>(List.of(new PhpSite("3.1", Path.of("/usr/share/php/smarty3/bootstrap.php")), FOUR));
        String five = System.getenv("SMARTY_HOME");
        if (five != null) {
            all.add(new PhpSite("5", Path.of(five, "libs/Smarty.class.php")));
        }
        return all;
    }

    static PhpSite usual() {
        return FOUR;
    }

    /** Returns what the pages print without the recorder, as ISO-8859-1 so that each byte counts. */
    String plain(Path work, String pages) throws IOException {
        return run(work, pages);
    }

    String printedWhileRecording(Path work, String pages, String options) throws IOException {
        Path recorder =
                Run.write(work.resolve("Recorder.php"), Run.of("recorder").out());
        return run(work, pages, recorder.toString(), options);
    }

    /** Returns the directory of the recordings. */
    Path record(Path work, String pages) throws IOException {
        return record(work, pages, "{}");
    }

    Path record(Path work, String pages, String options) throws IOException {
        printedWhileRecording(work, pages, options);
        return work.resolve("recordings");
    }

    private String run(Path work, String pages, String... more) throws IOException {
        assumeTrue(
                Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(directory -> Files.isExecutable(Path.of(directory, "php"))),
                "php is not installed");
        assumeTrue(Files.exists(library), "Smarty " + version + " is not installed at " + library);
        List<String> command =
                new ArrayList<>(List.of("php", "-d", "display_errors=1", "-d", "error_log=" + work.resolve("log")));
        Stream.of(ROOT.resolve("site.php"), library, Files.createDirectories(work), pages)
                .forEach(argument -> command.add(argument.toString()));
        command.addAll(List.of(more));
        Process php = new ProcessBuilder(command).redirectErrorStream(true).start();
        String printed = new String(php.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1);
        assertThat(php.onExit().join().exitValue()).as(printed).isZero();
        return printed;
    }

    /** Copies the templates, for a test that edits them. */
    static Path copyTemplates(Path to) throws IOException {
        Path from = ROOT.resolve("templates");
        for (Path file : filesIn(from)) {
            Run.write(to.resolve(from.relativize(file)), Files.readString(file));
        }
        return to;
    }

    static List<Path> filesIn(Path directory) throws IOException {
        try (Stream<Path> files = Files.walk(directory)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    static void edit(Path file, String from, String to) throws IOException {
        assertThat(Files.readString(file)).contains(from);
        Files.writeString(file, Files.readString(file).replace(from, to));
    }

    @Override
    public String toString() {
        return "Smarty " + version;
    }
}
