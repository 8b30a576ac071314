package io.github.smarty4j.benchmarks.engine;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.benchmarks.page.Workload;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Renders a page with another build of the core. JMH gives a JVM no class path of its own, so a class loader does. */
public final class OtherCore implements Consumer<OutputStream> {
    private final Smarty smarty;
    private final Map<String, Object> variables;

    public OtherCore(String page) throws IOException {
        Workload workload = Workload.valueOf(page);
        smarty = Smarty4jPages.builder(workload).build();
        variables = Workload.variables(workload.model());
    }

    @Override
    public void accept(OutputStream stream) {
        smarty.display(Workload.TEMPLATE, variables, stream);
    }

    /** This JVM's class path, with a jar in the place of the core. */
    public static List<String> classPath(Path jar) {
        return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> entry.contains("smarty4j-core") ? jar.toString() : entry)
                .toList();
    }

    @SuppressWarnings("unchecked") // It is this very class, loaded again.
    public static Renderer prepare(Path jar, Workload page) throws IOException, ReflectiveOperationException {
        List<URL> urls = new ArrayList<>();
        for (String entry : classPath(jar)) {
            urls.add(Path.of(entry).toUri().toURL());
        }
        Consumer<OutputStream> renderer = (Consumer<OutputStream>)
                new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())
                        .loadClass(OtherCore.class.getName())
                        .getConstructor(String.class)
                        .newInstance(page.name());
        return renderer::accept;
    }
}
