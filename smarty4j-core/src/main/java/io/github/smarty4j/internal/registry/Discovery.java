package io.github.smarty4j.internal.registry;

import io.github.smarty4j.plugin.Extension;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;

/** Finds the extensions that are listed in {@code META-INF/services}. */
final class Discovery {
    private Discovery() {}

    static List<Extension> extensions(ClassLoader loader, List<Path> pluginDirs) {
        URL[] jars = jars(pluginDirs);
        List<Extension> found = new ArrayList<>();
        try {
            // The loader stays open, as the plugins load their classes for as long as the engine lives.
            for (Extension extension :
                    ServiceLoader.load(Extension.class, jars.length == 0 ? loader : new URLClassLoader(jars, loader))) {
                found.add(extension);
            }
        } catch (ServiceConfigurationError e) {
            throw new IllegalArgumentException("cannot load an extension: " + e.getMessage(), e);
        }
        return found;
    }

    private static URL[] jars(List<Path> directories) {
        List<URL> urls = new ArrayList<>();
        for (Path directory : directories) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(directory, "*.jar")) {
                Set<Path> sorted = new TreeSet<>();
                files.forEach(sorted::add);
                for (Path jar : sorted) {
                    urls.add(jar.toUri().toURL());
                }
            } catch (NoSuchFileException e) {
                // As in Smarty, and as for a template directory, this is no failure.
                System.getLogger("io.github.smarty4j")
                        .log(Level.WARNING, "option 'plugins_dir' names " + directory + ", which does not exist");
            } catch (IOException e) {
                throw new IllegalArgumentException("plugins_dir: cannot list " + directory, e);
            }
        }
        return urls.toArray(new URL[0]);
    }
}
