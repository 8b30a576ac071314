package io.github.smarty4j.cache;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.internal.feature.cache.FileStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileStoreTest extends CacheStoreContract {
    private static final int SIZE = 4_000_000;

    @TempDir
    Path directory;

    @Override
    protected CacheStore open() {
        return new FileStore(directory);
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> all = Files.walk(directory)) {
            return all.filter(Files::isRegularFile).toList();
        }
    }

    /** Replaces one entry for ever, so that a kill almost always finds it writing. */
    static final class Writer {
        public static void main(String[] args) throws IOException {
            CacheStore store = new FileStore(Path.of(args[0]));
            byte[] entry = new byte[SIZE];
            for (int round = 1;
                    ProcessHandle.current().parent().map(ProcessHandle::pid).equals(Optional.of(Long.valueOf(args[1])));
                    round++) {
                Arrays.fill(entry, (byte) round);
                store.put(new CacheKey("page.tpl", "id", "", "en"), entry, null);
                System.out.print('.');
                System.out.flush();
            }
        }
    }

    @Test
    void holdsAWholeEntryAfterItsWriterIsKilled() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process writer = new ProcessBuilder(
                        java,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Writer.class.getName(),
                        directory.toString(),
                        Long.toString(ProcessHandle.current().pid()))
                .redirectErrorStream(true)
                .start();
        try {
            assertThat(writer.getInputStream().readNBytes(3)).asString().isEqualTo("...");
            while (writer.isAlive()
                    && Objects.requireNonNull(directory
                                            .resolve(key("id").digest().substring(0, 2))
                                            .toFile()
                                            .list())
                                    .length
                            < 2) {
                Thread.onSpinWait();
            }
        } finally {
            writer.destroyForcibly().waitFor();
        }

        byte[] entry = open().get(key("id"));
        byte[] whole = new byte[SIZE];
        Arrays.fill(whole, entry[0]);
        assertThat(Arrays.equals(entry, whole)).isTrue();
        assertThat(open().clear(CacheSelection.ALL)).isOne();
    }

    @Test
    void removesOldLeftoversButNoFileOfAnother() throws IOException {
        String digest = key("id").digest();
        Path folder = Files.createDirectories(directory.resolve(digest.substring(0, 2)));
        Path leftover = Files.writeString(folder.resolve(digest + "." + UUID.randomUUID() + ".tmp"), "S4");
        Files.setLastModifiedTime(leftover, FileTime.from(Instant.now().minus(Duration.ofDays(1))));
        Path notes = Files.writeString(folder.resolve("notes.page"), "mine");

        open().clear(CacheSelection.ALL);

        assertThat(files()).containsExactly(notes);
    }

    @Test
    void readsAFileWhoseHeaderIsCutShortAsAbsent() throws IOException {
        open().put(key("id"), bytes(""), null);
        Path file = files().get(0);
        byte[] whole = Files.readAllBytes(file);

        for (int length = 0; length < whole.length; length++) {
            Files.write(file, Arrays.copyOf(whole, length));
            assertThat(open().get(key("id"))).as("%d bytes", length).isNull();
        }
    }
}
