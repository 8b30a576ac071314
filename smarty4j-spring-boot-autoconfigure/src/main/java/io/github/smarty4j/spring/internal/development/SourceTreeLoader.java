package io.github.smarty4j.spring.internal.development;

import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds resources in {@code src/main/resources} ahead of the build's copies of them, so that an edit needs no build.
 * Locations keep their names and their order, which would not hold if the source directories were added to them.
 */
public final class SourceTreeLoader extends URLClassLoader {
    private static final List<Path> BUILD_OUTPUTS =
            List.of(Path.of("target", "classes"), Path.of("build", "resources", "main"), Path.of("bin", "main"));

    /** Adds the source directory of each Maven or Gradle output directory that the loader reads. */
    public SourceTreeLoader(ClassLoader application) {
        super(sourceDirectories(application), application);
    }

    @Override
    public @Nullable URL getResource(String name) {
        URL source = findResource(name);
        return source != null ? source : super.getResource(name);
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
        List<URL> found = Collections.list(findResources(name));
        found.addAll(Collections.list(getParent().getResources(name)));
        return Collections.enumeration(found);
    }

    private static URL[] sourceDirectories(ClassLoader application) {
        try {
            List<URL> sources = new ArrayList<>();
            for (URL root : Collections.list(application.getResources(""))) {
                Path source = root.getProtocol().equals("file") ? sourceOf(Path.of(root.toURI())) : null;
                if (source != null && Files.isDirectory(source)) {
                    sources.add(source.toUri().toURL());
                }
            }
            return sources.toArray(new URL[0]);
        } catch (IOException | URISyntaxException failure) {
            throw new IllegalStateException("cannot list the class path's directories", failure);
        }
    }

    private static @Nullable Path sourceOf(Path output) {
        for (Path known : BUILD_OUTPUTS) {
            if (output.endsWith(known)) {
                return output.resolve("../".repeat(known.getNameCount()) + "src/main/resources")
                        .normalize();
            }
        }
        return null;
    }
}
