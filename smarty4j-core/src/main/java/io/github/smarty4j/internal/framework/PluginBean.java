package io.github.smarty4j.internal.framework;

import io.github.smarty4j.internal.bind.plugin.ProxySupplier;

/** A container's bean, to be given to {@code Registry.plugins} as the supplier of the instance. */
public interface PluginBean extends ProxySupplier {}
