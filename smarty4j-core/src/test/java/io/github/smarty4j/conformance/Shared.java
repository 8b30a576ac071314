package io.github.smarty4j.conformance;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The test data that lives beside the checkout. */
public final class Shared {
    private Shared() {}

    /** Returns one of its directories, or skips the test if that is absent. */
    public static Path directory(String name) {
        Path directory = Path.of(System.getProperty("smarty4j.shared", "../../shared"), name);
        assumeTrue(Files.isDirectory(directory), () -> "needs the shared test data in " + directory);
        return directory;
    }
}
