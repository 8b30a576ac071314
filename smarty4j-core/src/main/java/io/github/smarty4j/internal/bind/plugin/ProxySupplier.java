package io.github.smarty4j.internal.bind.plugin;

import java.lang.reflect.Method;
import java.util.function.Supplier;

/** Supplies an object with plugins that may be a proxy, whose own fields are empty. */
public interface ProxySupplier extends Supplier<Object> {

    /** Tells whether a proxy could not pass this method on, so that it must be called on the {@link #target}. */
    boolean needsTarget(Method method);

    /** Returns the object behind the proxy. It is asked for in each call, since it may belong to a request. */
    Object target();
}
