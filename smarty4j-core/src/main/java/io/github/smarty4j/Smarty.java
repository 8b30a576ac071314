package io.github.smarty4j;

import io.github.smarty4j.cache.CacheSelection;
import io.github.smarty4j.cache.CacheStore;
import io.github.smarty4j.internal.engine.EngineBuilder;
import io.github.smarty4j.plugin.BlockPlugin;
import io.github.smarty4j.plugin.FunctionPlugin;
import io.github.smarty4j.plugin.Modifier;
import io.github.smarty4j.plugin.Registry;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A template engine. It is immutable and thread-safe, and keeps compiled templates, so build one and share it.
 *
 * <pre>{@code
 * Smarty smarty = Smarty.builder().templateDir("templates").build();
 * String page = smarty.fetch("hello.tpl", Map.of("name", "Ada"));
 * }</pre>
 *
 * <p>Applications call this interface and its builder but do not implement them: later versions may add methods.
 */
public interface Smarty {

    /** Starts an engine with the default options. */
    static Builder builder() {
        return new EngineBuilder();
    }

    /**
     * Renders a template to a string.
     *
     * @throws SmartyException if the template is missing, does not compile or fails
     */
    String fetch(String name, Map<String, ? extends @Nullable Object> variables);

    /**
     * Renders a template and writes it as UTF-8, or in the {@code output_charset}. Nothing is written until the page is
     * complete, so a failed render writes nothing. The stream is neither flushed nor closed.
     *
     * <p>With the option {@code streaming} the page is written as it is made, and each piece but the last is flushed. A
     * failure may then leave a part of the page written.
     *
     * @throws SmartyException if the template is missing, does not compile or fails
     * @throws java.io.UncheckedIOException if the stream fails
     */
    void display(String name, Map<String, ? extends @Nullable Object> variables, OutputStream out);

    /** Starts one render that has settings of its own, such as a locale or a cache id. */
    Template createTemplate(String name);

    /**
     * Applies a modifier outside any template, as {@link io.github.smarty4j.plugin.Context#modify} does, with the engine's
     * locale, time zone and limits. The result is not escaped.
     */
    default @Nullable Object modify(String modifier, @Nullable Object value, @Nullable Object... args) {
        throw new UnsupportedOperationException("modify");
    }

    /** Calls a function tag in the same way, as {@link io.github.smarty4j.plugin.Context#call} does. */
    default @Nullable Object call(String function, Map<String, ? extends @Nullable Object> params) {
        throw new UnsupportedOperationException("call");
    }

    /** Tells whether a template can be found, without compiling it. */
    boolean templateExists(String name);

    /**
     * Compiles every template in the template directories whose name ends in {@code suffix}.
     *
     * @return every error found, or an empty list
     */
    List<SmartyException> compileAll(String suffix);

    /** Forgets all compiled templates, config files and catalogues, so that each is read again on its next use. */
    void clearCompiledTemplates();

    /**
     * Removes cached pages and components, and returns how many.
     *
     * @throws java.io.UncheckedIOException if the store fails; a store may also throw its own unchecked exceptions
     */
    int clearCache(CacheSelection selection);

    /** Removes all cached pages of one template. */
    default int clearCache(String template) {
        return clearCache(CacheSelection.ALL.withTemplate(template));
    }

    /** Removes the pages of a cache id and of its group, for one template or, given null, for all. */
    default int clearCache(@Nullable String template, String cacheId) {
        return clearCache(new CacheSelection(template, cacheId, null, null));
    }

    /** Empties the cache. */
    default int clearAllCache() {
        return clearCache(CacheSelection.ALL);
    }

    /** The gettext catalogues that templates are translated with. */
    Translations translations();

    /**
     * Gathers the translatable messages of every template in the template directories whose name ends in {@code
     * suffix}. The plugins that those templates use need not be registered.
     */
    Extraction extractMessages(String suffix);

    /** Collects options and plugins. It is not thread-safe, and may build any number of engines. */
    interface Builder extends Options<Builder>, Registry<Builder> {

        // These are declared again so that reflection and other JVM languages see that they return a Builder.

        @Override
        Builder option(String name, @Nullable Object value);

        @Override
        Builder options(Map<String, ? extends @Nullable Object> options);

        @Override
        Builder modifier(String name, Modifier modifier);

        @Override
        Builder function(String name, FunctionPlugin function);

        @Override
        Builder block(String name, BlockPlugin block);

        /** Adds a listener for what the engine does. */
        Builder observer(Observer observer);

        /** Adds a store for cached pages, which the option {@code caching_type} chooses by this name. */
        Builder cacheStore(String type, CacheStore store);

        /** Sets the loader for {@code classpath:} locations and extensions; the thread's context loader by default. */
        Builder classLoader(ClassLoader loader);

        /** Builds the engine. */
        Smarty build();
    }
}
