package io.github.smarty4j.gradle;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** The real Gradle, with a home of its own, and this checkout's modules where it looks for those installed by Maven. */
final class Gradle {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    /** It is kept between runs, with what Gradle has downloaded. */
    private static final Path HOME = Path.of("target/gradle-home").toAbsolutePath();

    private final Path scratch;

    record Build(int exitCode, String output) {
        String succeeded() {
            assertThat(exitCode).as(output).isZero();
            return output;
        }

        String failed() {
            assertThat(exitCode).as(output).isNotZero();
            return output;
        }
    }

    Gradle(Path scratch) throws IOException {
        this.scratch = scratch;
        Matcher version = Pattern.compile("<version>(.*?)<").matcher(Files.readString(ROOT.resolve("pom.xml")));
        assertThat(version.find()).isTrue();
        install("", "smarty4j-parent", version.group(1), false);
        install("smarty4j-gradle-plugin-marker", "io.github.smarty4j.gradle.plugin", version.group(1), false);
        for (String module :
                List.of("core", "tooling", "gradle-plugin", "spring-boot-autoconfigure", "spring-boot-starter")) {
            install("smarty4j-" + module, "smarty4j-" + module, version.group(1), true);
        }
    }

    static boolean isInstalled() {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(directory -> Files.isExecutable(Path.of(directory, "gradle")));
    }

    private void install(String module, String artifact, String version, boolean hasJar) throws IOException {
        Path directory =
                Files.createDirectories(scratch.resolve("repository/io/github/smarty4j/" + artifact + "/" + version));
        String name = directory.resolve(artifact + "-" + version).toString();
        Files.copy(ROOT.resolve(module).resolve("pom.xml"), Path.of(name + ".pom"));
        if (hasJar) {
            Path classes = ROOT.resolve(module).resolve("target/classes");
            Path manifest = Files.writeString(scratch.resolve("manifest"), "Implementation-Version: " + version + "\n");
            List<String> args = new ArrayList<>(List.of("-cfm", name + ".jar", manifest.toString()));
            args.addAll(Files.isDirectory(classes) ? List.of("-C", classes.toString(), ".") : List.of());
            assertThat(ToolProvider.findFirst("jar")
                            .orElseThrow()
                            .run(System.out, System.err, args.toArray(String[]::new)))
                    .isZero();
        }
    }

    Build run(Path project, String... args) throws IOException, InterruptedException {
        return run(project, Map.of(), args);
    }

    Build run(Path project, Map<String, String> environment, String... args) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                "gradle",
                "--gradle-user-home=" + HOME,
                "--console=plain",
                "--configuration-cache",
                "--warning-mode=fail",
                "-Dorg.gradle.jvmargs=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC",
                "-Dorg.gradle.daemon.idletimeout=120000",
                "-Dmaven.repo.local=" + scratch.resolve("repository")));
        command.addAll(List.of(args));
        Path log = scratch.resolve("log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(project.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().putAll(environment);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process process = builder.start();
        try {
            assertThat(process.waitFor(8, TimeUnit.MINUTES)).as("Gradle ends").isTrue();
            return new Build(process.exitValue(), Files.readString(log));
        } finally {
            process.destroy();
        }
    }

    /** Stops the daemons of this home, and no others. */
    void stop() throws IOException, InterruptedException {
        run(scratch, "--stop").succeeded();
    }
}
