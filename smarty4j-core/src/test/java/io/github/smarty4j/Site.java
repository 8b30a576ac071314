package io.github.smarty4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;

/** Files in a temporary directory, and engines that read them. */
record Site(Path root) {

    /** Writes files from pairs of path and text. */
    Site write(String... pathsAndTexts) {
        for (int i = 0; i < pathsAndTexts.length; i += 2) {
            write(pathsAndTexts[i], pathsAndTexts[i + 1].getBytes(StandardCharsets.UTF_8));
        }
        return this;
    }

    Site write(String path, byte[] bytes) {
        try {
            Files.createDirectories(root.resolve(path).getParent());
            Files.write(root.resolve(path), bytes);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String path(String relative) {
        return root.resolve(relative).toString();
    }

    Smarty.Builder builder() {
        return Smarty.builder()
                .templateDir(path("templates"))
                .configDir(path("configs"))
                .localeDir(path("locale"));
    }

    String fetch(String name) {
        return builder().build().fetch(name, Map.of());
    }

    /** Asks until the answer is the expected one, as the engine looks for changes only a few times a second. */
    static void awaitOutput(Supplier<String> render, String expected) throws InterruptedException {
        for (int attempt = 0; attempt < 500 && !render.get().equals(expected); attempt++) {
            Thread.sleep(20);
        }
        assertThat(render.get()).isEqualTo(expected);
    }
}
