package io.github.smarty4j.spring.internal.beans;

import io.github.smarty4j.Extraction;
import io.github.smarty4j.Smarty;
import io.github.smarty4j.SmartyException;
import io.github.smarty4j.Template;
import io.github.smarty4j.Translations;
import io.github.smarty4j.cache.CacheSelection;
import io.github.smarty4j.spring.internal.caching.DefaultId;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.util.function.SingletonSupplier;

/**
 * The {@link Smarty} bean. The engine is made from beans, such as filters and extensions, and those may need the engine,
 * perhaps through a service. So it is built once all beans exist, or on its first use if that is earlier.
 */
public final class DeferredSmarty implements Smarty, SmartInitializingSingleton {
    private final SingletonSupplier<Smarty> engine;

    /** Builds nothing yet. */
    public DeferredSmarty(Supplier<Smarty> engine) {
        this.engine = SingletonSupplier.of(engine);
    }

    @Override
    public void afterSingletonsInstantiated() {
        engine.obtain();
    }

    @Override
    public String fetch(String name, Map<String, ? extends @Nullable Object> variables) {
        return engine.obtain().fetch(name, variables);
    }

    @Override
    public void display(String name, Map<String, ? extends @Nullable Object> variables, OutputStream out) {
        engine.obtain().display(name, variables, out);
    }

    @Override
    public Template createTemplate(String name) {
        return engine.obtain().createTemplate(name);
    }

    @Override
    public @Nullable Object modify(String modifier, @Nullable Object value, @Nullable Object... args) {
        return engine.obtain().modify(modifier, value, args);
    }

    @Override
    public @Nullable Object call(String function, Map<String, ? extends @Nullable Object> params) {
        return engine.obtain().call(function, params);
    }

    @Override
    public boolean templateExists(String name) {
        return engine.obtain().templateExists(name);
    }

    @Override
    public List<SmartyException> compileAll(String suffix) {
        return engine.obtain().compileAll(suffix);
    }

    @Override
    public void clearCompiledTemplates() {
        engine.obtain().clearCompiledTemplates();
    }

    @Override
    public int clearCache(CacheSelection selection) {
        int removed = engine.obtain().clearCache(selection);
        // A view's page is kept under its decoded path, and the caller may have named the path as it is sent.
        String id = selection.cacheId();
        return id == null || DefaultId.group(id).equals(id)
                ? removed
                : removed + engine.obtain().clearCache(selection.withCacheId(DefaultId.group(id)));
    }

    @Override
    public Translations translations() {
        return engine.obtain().translations();
    }

    @Override
    public Extraction extractMessages(String suffix) {
        return engine.obtain().extractMessages(suffix);
    }
}
