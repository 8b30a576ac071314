package io.github.smarty4j.tooling.internal.editor;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/**
 * Notices changed files by looking at them, which works with any editor, and with directories that a build deletes and
 * makes again. It rests for so long between looks that they take a small share of the time.
 */
final class FileWatch {
    private static final int FEW_FILES = 1000;
    private static final int REST_FACTOR = 40;
    private static final long LONGEST_REST = TimeUnit.SECONDS.toNanos(10);

    private final Set<Path> roots = new HashSet<>();
    private Map<Path, Stamp> stamps = new HashMap<>();
    private long nextLook;

    private record Stamp(FileTime modified, long size) {}

    /** Takes files and directories, which need not exist yet. */
    FileWatch(Collection<Path> roots) {
        add(roots);
    }

    void add(Collection<Path> more) {
        roots.addAll(more);
        look(more).forEach(stamps::putIfAbsent);
    }

    Set<Path> files() {
        return stamps.keySet();
    }

    /** Tells whether a look takes too long to be made while someone waits. */
    boolean isSlow() {
        return stamps.size() > FEW_FILES;
    }

    /** Ends the rest, as something is known to have changed. */
    void wake() {
        nextLook = System.nanoTime();
    }

    /** Returns each file that has changed since the last look, and whether it was created or deleted. */
    Map<Path, Boolean> changes() {
        Map<Path, Boolean> changes = new HashMap<>();
        if (System.nanoTime() - nextLook >= 0) {
            Map<Path, Stamp> before = stamps;
            stamps = look(roots);
            stamps.forEach((file, stamp) -> {
                Stamp earlier = before.remove(file);
                if (!stamp.equals(earlier)) {
                    changes.put(file, earlier == null);
                }
            });
            before.keySet().forEach(file -> changes.put(file, true));
        }
        return changes;
    }

    private Map<Path, Stamp> look(Collection<Path> where) {
        long start = System.nanoTime();
        Map<Path, Stamp> found = new HashMap<>();
        for (Path root : where) {
            try {
                Files.walkFileTree(
                        root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                            @Override
                            public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
                                String name = String.valueOf(directory.getFileName());
                                return !directory.equals(root) && (name.startsWith(".") || name.equals("node_modules"))
                                        ? FileVisitResult.SKIP_SUBTREE
                                        : FileVisitResult.CONTINUE;
                            }

                            @Override
                            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                                found.put(file, new Stamp(attributes.lastModifiedTime(), attributes.size()));
                                return FileVisitResult.CONTINUE;
                            }

                            @Override
                            public FileVisitResult visitFileFailed(Path file, IOException failure) {
                                return FileVisitResult.CONTINUE;
                            }
                        });
            } catch (IOException e) {
                // A build is deleting the directory. The next look finds what it has put there.
            }
        }
        long end = System.nanoTime();
        nextLook = end + Math.min(LONGEST_REST, REST_FACTOR * (end - start));
        return found;
    }
}
