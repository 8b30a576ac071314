package io.github.smarty4j.internal.source;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.EnumSet;
import org.jspecify.annotations.Nullable;

/** A directory in the file system. */
final class DiskFolder implements Folder {
    private final Path root;
    private final String base;

    DiskFolder(Path root) {
        this.root = root.toAbsolutePath().normalize();
        String path = this.root.toString().replace(File.separatorChar, '/');
        this.base = path.endsWith("/") ? path : path + "/";
    }

    @Override
    public String base() {
        return base;
    }

    @Override
    public @Nullable SourceFile find(String path, SearchPath bounds) {
        return find(this, path, bounds);
    }

    /** Finds a file on behalf of a folder that this directory is a part of. */
    @Nullable
    SourceFile find(Folder owner, String path, SearchPath bounds) {
        Path file = resolve(path);
        if (file == null) {
            return null;
        }
        DiskFile found = new DiskFile(owner, path, file, bounds);
        return found.version() == null ? null : found;
    }

    private @Nullable Path resolve(String path) {
        try {
            return root.resolve(path);
        } catch (InvalidPathException e) {
            return resolveAsUtf8(path);
        }
    }

    /** Under the C locale, as in most containers, the JVM can spell a name with accents only as a URI. */
    private @Nullable Path resolveAsUtf8(String path) {
        String escaped = URLEncoder.encode(path, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("%2F", "/");
        try {
            return Path.of(URI.create(rootUri() + escaped));
        } catch (IllegalArgumentException e) {
            return null;
        }
    }

    private String rootUri() {
        String uri = root.toUri().toString();
        return uri.endsWith("/") ? uri : uri + "/";
    }

    /** Tells whether a path that has no links in it lies below this directory, which may itself be a link. */
    boolean encloses(Path real) {
        try {
            return real.startsWith(root.toRealPath());
        } catch (IOException e) {
            return false;
        }
    }

    @Override
    public void list(Collection<String> paths, int most) throws IOException {
        if (!Files.isDirectory(root)) {
            return;
        }
        int prefix = root.toUri().getPath().length();
        Files.walkFileTree(
                root, EnumSet.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                    private int seen;

                    @Override
                    public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes)
                            throws IOException {
                        return !isVolumeData(directory) && encloses(directory.toRealPath())
                                ? next()
                                : FileVisitResult.SKIP_SUBTREE;
                    }

                    @Override
                    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                        if (attributes.isRegularFile()) {
                            paths.add(file.toUri().getPath().substring(prefix));
                        }
                        return next();
                    }

                    @Override
                    public FileVisitResult visitFileFailed(Path file, IOException failure) {
                        // A loop of links or a closed directory holds nothing that a render could read.
                        return next();
                    }

                    private FileVisitResult next() {
                        return ++seen < most ? FileVisitResult.CONTINUE : FileVisitResult.TERMINATE;
                    }
                });
    }

    /** Kubernetes keeps a volume's files in {@code ..data} and {@code ..<time>}, and links their real names to them. */
    private boolean isVolumeData(Path directory) {
        return !directory.equals(root) && directory.getFileName().toString().startsWith("..");
    }

    /** Its bounds are checked on every use, as a file that was found may later become a link. */
    private final class DiskFile extends SourceFile {
        private final Path file;
        private final SearchPath bounds;

        DiskFile(Folder owner, String name, Path file, SearchPath bounds) {
            super(owner, name);
            this.file = file;
            this.bounds = bounds;
        }

        private Path real() throws IOException {
            Path real = file.toRealPath();
            if (!encloses(real) && !bounds.encloses(real)) {
                throw new NoSuchFileException(name(), null, "it is a link out of the configured directories");
            }
            return real;
        }

        @Override
        public @Nullable Object version() {
            try {
                BasicFileAttributes state = Files.readAttributes(real(), BasicFileAttributes.class);
                return state.isRegularFile() ? new FileVersion(state) : null;
            } catch (IOException e) {
                return null;
            }
        }

        @Override
        InputStream open() throws IOException {
            return Files.newInputStream(real());
        }
    }
}
