package io.github.smarty4j.benchmarks;

import io.github.smarty4j.benchmarks.page.Outputs;
import io.github.smarty4j.benchmarks.page.Scratch;
import io.github.smarty4j.benchmarks.page.Workload;
import io.github.smarty4j.benchmarks.report.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** Times the PHP Smarty in {@code SMARTY_HOME}, with opcache on. */
final class PhpSmarty {
    private static final int WARM_UP_MILLIS = 200;

    private PhpSmarty() {}

    /** Why it cannot be timed here, if so. */
    static Optional<String> obstacle() throws IOException, InterruptedException {
        String home = System.getenv("SMARTY_HOME");
        if (home == null || !Files.exists(Path.of(home, "libs", "Smarty.class.php"))) {
            return Optional.of("`SMARTY_HOME` does not name a checkout of Smarty 5");
        }
        if (!Processes.isInstalled("php")) {
            return Optional.of("`php` is not installed");
        }
        return Processes.output("php", "-m").contains("Zend OPcache")
                ? Optional.empty()
                : Optional.of("PHP has no opcache");
    }

    static String description() throws IOException, InterruptedException {
        return Processes.output("php", "-r", """
                require getenv('SMARTY_HOME') . '/libs/Smarty.class.php';
                echo 'PHP Smarty is version ', Smarty\\Smarty::SMARTY_VERSION, ' on PHP ', PHP_VERSION, ', with opcache on.';
                """);
    }

    static Samples nanos(Workload page, Pace pace) throws IOException, InterruptedException {
        try (Scratch compiled = Scratch.create()) {
            // By default opcache passes over a file written in the last two seconds, as the compiled templates are.
            String output = Processes.output(
                    "php",
                    "-d",
                    "opcache.enable_cli=1",
                    "-d",
                    "opcache.file_update_protection=0",
                    "peers/php/render.php",
                    page.directory().toString(),
                    compiled.directory().toString(),
                    String.valueOf(WARM_UP_MILLIS * pace.warmUpFactor),
                    String.valueOf(pace.sampleMillis),
                    String.valueOf(pace.samples));
            int end = output.indexOf('\n');
            Outputs.requireExact(page.expected(), output.substring(end + 1));
            return new Samples(Arrays.stream(output.substring(0, end).split(" "))
                    .map(Double::valueOf)
                    .toList());
        }
    }
}
