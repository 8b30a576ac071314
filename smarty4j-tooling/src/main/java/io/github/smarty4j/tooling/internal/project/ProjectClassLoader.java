package io.github.smarty4j.tooling.internal.project;

import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Loads a project's classes apart from the tool's, but with the tool's copy of the engine, so that both mean the same types. */
final class ProjectClassLoader extends URLClassLoader {
    private static final String ENGINE = "io.github.smarty4j.";

    static {
        registerAsParallelCapable();
    }

    private final @Nullable ClassLoader built;

    /** Sees a project as it will run. */
    ProjectClassLoader(List<Path> classPath) throws MalformedURLException {
        super(urls(classPath), ClassLoader.getPlatformClassLoader());
        this.built = null;
    }

    /** Sees the same classes, but each resource in its source directory, where it is current and can be edited. */
    ProjectClassLoader(List<Path> resourceDirectories, ClassLoader built) throws MalformedURLException {
        super(urls(resourceDirectories), built);
        this.built = built;
    }

    static URL[] urls(List<Path> paths) throws MalformedURLException {
        URL[] urls = new URL[paths.size()];
        for (int i = 0; i < urls.length; i++) {
            urls[i] = paths.get(i).toUri().toURL();
        }
        return urls;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        ClassLoader tool = ProjectClassLoader.class.getClassLoader();
        boolean shared = name.startsWith(ENGINE) && tool.getResource(name.replace('.', '/') + ".class") != null;
        return shared ? tool.loadClass(name) : super.loadClass(name, resolve);
    }

    @Override
    public @Nullable URL getResource(String name) {
        URL source = built == null ? null : findResource(name);
        return source != null ? source : super.getResource(name);
    }
}
