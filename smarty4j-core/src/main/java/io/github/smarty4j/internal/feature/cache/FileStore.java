package io.github.smarty4j.internal.feature.cache;

import io.github.smarty4j.cache.CacheKey;
import io.github.smarty4j.cache.CacheSelection;
import io.github.smarty4j.cache.CacheStore;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps each entry in a file named by its key's digest, so that any key is safe. A file is written under another name
 * and then renamed, so a reader, or a process that starts after a crash, finds a whole entry or none.
 *
 * <p>A file holds the letters {@code S4JF}, a version, when it was stored, when it lapses, its key, and the entry.
 */
public final class FileStore implements CacheStore {
    private static final int MAGIC = 0x53344A46;
    private static final byte VERSION = 1;
    private static final int LONGEST_KEY = 16 << 20;
    private static final Pattern OURS = Pattern.compile("[0-9a-f]{64}\\.(page|lock|[-0-9a-f]{36}\\.tmp)");

    /** How often lapsed files are removed, and how old the leftovers of a crash must be. */
    private static final Duration SWEEP = Duration.ofHours(1);

    private final Path directory;
    private final AtomicLong swept = new AtomicLong(System.currentTimeMillis());

    private record FileHeader(Instant stored, long lapses, CacheKey key) {
        boolean hasLapsed() {
            return lapses <= System.currentTimeMillis();
        }
    }

    public FileStore(Path directory) {
        this.directory = directory;
    }

    private Path file(CacheKey key, String suffix) {
        String digest = key.digest();
        return directory.resolve(digest.substring(0, 2)).resolve(digest + suffix);
    }

    @Override
    public byte @Nullable [] get(CacheKey key) throws IOException {
        try (DataInputStream in = open(file(key, ".page"))) {
            FileHeader header = header(in);
            return header == null || header.hasLapsed() ? null : in.readAllBytes();
        } catch (NoSuchFileException absent) {
            return null;
        }
    }

    @Override
    public void put(CacheKey key, byte[] entry, @Nullable Duration keep) throws IOException {
        Path temporary = file(key, "." + UUID.randomUUID() + ".tmp");
        Files.createDirectories(temporary.getParent());
        long now = System.currentTimeMillis();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeInt(MAGIC);
        out.writeByte(VERSION);
        out.writeLong(now);
        out.writeLong(keep == null ? Long.MAX_VALUE : now + Math.min(EntryFormat.millis(keep), Long.MAX_VALUE - now));
        for (String part : List.of(key.template(), key.cacheId(), key.compileId())) {
            out.writeInt(part.length());
            out.writeChars(part);
        }
        out.write(entry);
        try {
            Files.write(temporary, bytes.toByteArray());
            Files.move(temporary, file(key, ".page"), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
        long last = swept.get();
        if (now - last > SWEEP.toMillis() && swept.compareAndSet(last, now)) {
            Thread sweeper = new Thread(this::sweep, "smarty4j-cache-sweep");
            sweeper.setDaemon(true);
            sweeper.start();
        }
    }

    private void sweep() {
        try {
            remove(null);
        } catch (IOException e) {
            System.getLogger("io.github.smarty4j.cache")
                    .log(System.Logger.Level.WARNING, "cannot remove lapsed pages from " + directory, e);
        }
    }

    @Override
    public int clear(CacheSelection selection) throws IOException {
        return remove(selection);
    }

    /** Removes the selected entries, and on the way all that has lapsed. It touches no file that it did not make. */
    private int remove(@Nullable CacheSelection selection) throws IOException {
        int removed = 0;
        for (Path folder : list(directory)) {
            for (Path file : folder.getFileName().toString().length() == 2 ? list(folder) : List.<Path>of()) {
                if (OURS.matcher(file.getFileName().toString()).matches() && remove(file, selection)) {
                    removed++;
                }
            }
        }
        return removed;
    }

    private static boolean remove(Path file, @Nullable CacheSelection selection) throws IOException {
        FileHeader header;
        try (DataInputStream in = open(file)) {
            boolean page = file.toString().endsWith(".page");
            if (!page && !isOlder(file, SWEEP)) {
                return false;
            }
            header = page ? header(in) : null;
        } catch (NoSuchFileException gone) {
            return false;
        }
        if (header == null || header.hasLapsed()) {
            Files.deleteIfExists(file);
            return false;
        }
        return selection != null && selection.matches(header.key(), header.stored()) && Files.deleteIfExists(file);
    }

    @Override
    public boolean tryLock(CacheKey key, String owner, Duration timeout) throws IOException {
        Path lock = file(key, ".lock");
        Files.createDirectories(lock.getParent());
        try {
            if (Files.exists(lock) && isOlder(lock, timeout)) {
                Files.delete(lock);
            }
            Files.writeString(lock, owner, StandardOpenOption.CREATE_NEW);
            return true;
        } catch (FileAlreadyExistsException | NoSuchFileException contended) {
            return false;
        }
    }

    @Override
    public void unlock(CacheKey key, String owner) throws IOException {
        Path lock = file(key, ".lock");
        try {
            if (Files.readString(lock).equals(owner)) {
                Files.delete(lock);
            }
        } catch (NoSuchFileException lapsed) {
            // Another process has already taken it over and finished.
        }
    }

    private static boolean isOlder(Path file, Duration age) throws IOException {
        return Duration.between(Files.getLastModifiedTime(file).toInstant(), Instant.now())
                        .compareTo(age)
                > 0;
    }

    private static List<Path> list(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }

    private static DataInputStream open(Path file) throws IOException {
        return new DataInputStream(new BufferedInputStream(Files.newInputStream(file)));
    }

    /** Returns null for a file that is cut short or of another version. */
    private static @Nullable FileHeader header(DataInputStream in) throws IOException {
        try {
            if (in.readInt() != MAGIC || in.readByte() != VERSION) {
                return null;
            }
            return new FileHeader(
                    Instant.ofEpochMilli(in.readLong()), in.readLong(), new CacheKey(text(in), text(in), text(in), ""));
        } catch (EOFException cut) {
            return null;
        }
    }

    private static String text(DataInputStream in) throws IOException {
        int length = in.readInt();
        if (length < 0 || length > LONGEST_KEY) {
            throw new EOFException();
        }
        return ByteBuffer.wrap(in.readNBytes(Character.BYTES * length))
                .asCharBuffer()
                .toString();
    }
}
