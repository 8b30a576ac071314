package io.github.smarty4j.plugin;

/**
 * A bundle of plugins, filters, resources and objects. Register it on the builder, declare it as a Spring bean, or
 * list it in {@code META-INF/services}.
 */
@FunctionalInterface
public interface Extension {

    /** Adds this extension's parts. */
    void register(Registry<?> registry);
}
