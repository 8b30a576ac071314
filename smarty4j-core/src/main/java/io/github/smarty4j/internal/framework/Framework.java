package io.github.smarty4j.internal.framework;

import io.github.smarty4j.Smarty;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells a build what an application's framework would give the engine, without starting it. It is a service. */
public interface Framework {
    /**
     * What a framework knows beyond the engine's own configuration.
     *
     * @param suffix how the names of templates end
     * @param supplied the names that exist only once the application runs
     * @param beans for each global that is a bean, that bean's name
     * @param messageBundles the base names of the bundles that {@code {message}} reads; none if any key will do
     */
    record Setup(String suffix, Set<String> supplied, Map<String, String> beans, List<String> messageBundles) {
        /** That of an application without a framework. */
        public static final Setup NONE = new Setup(".tpl", Set.of(), Map.of(), List.of("messages"));
    }

    /**
     * Applies the application's options and registers the framework's own plugins.
     *
     * @param loader the application's classes and resources, as built
     * @param classes those of the application's classes that mention the plugin API
     */
    Setup configure(Smarty.Builder builder, ClassLoader loader, List<Class<?>> classes);
}
