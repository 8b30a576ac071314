package io.github.smarty4j.internal.source;

import io.github.smarty4j.internal.text.Ascii;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Objects;
import java.util.jar.JarEntry;
import org.jspecify.annotations.Nullable;

/** A directory on the class path, whose parts may lie on disk, in jars and in jars within jars. */
final class ClasspathFolder implements Folder {
    static final String SCHEME = "classpath:";

    private final ClassLoader loader;
    private final String base;
    private final String prefix;

    ClasspathFolder(ClassLoader loader, String path) {
        String normal = Locations.normalize("/" + path + "/.");
        if (normal == null) {
            throw new IllegalArgumentException("'" + SCHEME + path + "' leads out of the class path");
        }
        this.loader = loader;
        this.prefix = normal.length() == 1 ? "" : normal.substring(1) + "/";
        this.base = SCHEME + "/" + prefix;
    }

    @Override
    public String base() {
        return base;
    }

    @Override
    public @Nullable SourceFile find(String path, SearchPath bounds) {
        try {
            URL url = loader.getResource(prefix + path);
            if (url == null) {
                return Ascii.isAscii(path) ? null : findUnspellable(path, bounds);
            }
            if (!isOnDisk(url)) {
                return isDirectory(url) ? null : new PackedFile(this, path, url);
            }
            // A part on disk is read as any directory is, so that edits show and links stay inside.
            String up = "../".repeat(path.length() - path.replace("/", "").length() + 1);
            return new DiskFolder(onDisk(url).resolve(up)).find(this, path, bounds);
        } catch (IOException | IllegalArgumentException e) {
            return null;
        }
    }

    /** Under the C locale, a loader cannot find a name with accents on disk. */
    private @Nullable SourceFile findUnspellable(String path, SearchPath bounds) throws IOException {
        for (URL part : Collections.list(loader.getResources(prefix))) {
            SourceFile file = isOnDisk(part) ? new DiskFolder(onDisk(part)).find(this, path, bounds) : null;
            if (file != null) {
                return file;
            }
        }
        return null;
    }

    private static boolean isOnDisk(URL url) {
        return url.getProtocol().equals("file");
    }

    private static Path onDisk(URL url) {
        try {
            return Path.of(url.toURI());
        } catch (URISyntaxException e) {
            // Some loaders make URLs without escaping spaces.
            return Path.of(url.getPath());
        }
    }

    private static boolean isDirectory(URL url) throws IOException {
        JarEntry entry = url.openConnection() instanceof JarURLConnection jar ? jar.getJarEntry() : null;
        return entry != null && entry.isDirectory();
    }

    @Override
    public void list(Collection<String> paths, int most) throws IOException {
        for (URL part : Collections.list(loader.getResources(prefix))) {
            if (isOnDisk(part)) {
                new DiskFolder(onDisk(part)).list(paths, most);
            } else if (part.openConnection() instanceof JarURLConnection jar) {
                listJar(jar, paths, most);
            }
        }
    }

    /** The jar is the connection's shared copy, and stays open for others. */
    private static void listJar(JarURLConnection jar, Collection<String> paths, int most) throws IOException {
        String start = Objects.requireNonNullElse(jar.getEntryName(), "");
        Enumeration<JarEntry> entries = jar.getJarFile().entries();
        while (entries.hasMoreElements() && paths.size() < most) {
            JarEntry entry = entries.nextElement();
            if (!entry.isDirectory() && entry.getName().startsWith(start)) {
                paths.add(entry.getName().substring(start.length()));
            }
        }
    }

    /** A file in a jar, which does not change while the JVM runs. */
    private static final class PackedFile extends SourceFile {
        private final URL url;

        PackedFile(Folder folder, String name, URL url) {
            super(folder, name);
            this.url = url;
        }

        @Override
        public Object version() {
            return url.toString();
        }

        @Override
        InputStream open() throws IOException {
            return url.openStream();
        }
    }
}
