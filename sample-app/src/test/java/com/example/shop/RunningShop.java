package com.example.shop;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The packaged jar, started with {@code java -jar} on a free port and under a context path. */
final class RunningShop implements AutoCloseable {
    private static final Pattern STARTED =
            Pattern.compile("(?s)Tomcat started on port (\\d+).*Started ShopApplication");
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Process process;
    private final String root;

    RunningShop(Path log, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-jar",
                System.getProperty("shop.jar"),
                "--server.address=127.0.0.1",
                "--server.port=0",
                "--server.servlet.context-path=/shop"));
        command.addAll(List.of(arguments));
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            root = "http://127.0.0.1:" + awaitPort(log) + "/shop";
        } catch (IOException | InterruptedException | RuntimeException failure) {
            close();
            throw failure;
        }
    }

    String url(String path) {
        return root + path;
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    private String awaitPort(Path log) throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (true) {
            String output = Files.readString(log, StandardCharsets.ISO_8859_1);
            Matcher started = STARTED.matcher(output);
            if (started.find()) {
                return started.group(1);
            }
            if (!process.isAlive() || Instant.now().isAfter(deadline)) {
                throw new IllegalStateException("the shop did not start:\n" + output);
            }
            Thread.sleep(200);
        }
    }
}
