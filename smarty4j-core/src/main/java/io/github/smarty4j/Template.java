package io.github.smarty4j;

import io.github.smarty4j.plugin.Context;
import java.io.OutputStream;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One render of a template, with its own variables and settings. It is short-lived and not thread-safe.
 *
 * <p>Applications do not implement this interface: later versions may add methods.
 */
public interface Template {

    /** Assigns a variable. A {@link Supplier} is called when the template first reads it. */
    Template assign(String name, @Nullable Object value);

    /** Assigns several variables. */
    Template assign(Map<String, ? extends @Nullable Object> variables);

    /**
     * Assigns each component and property of a record or a bean as a variable, as {@code @model} declares them. A getter
     * is called only if the template reads its variable.
     */
    default Template model(Object model) {
        throw new UnsupportedOperationException("model");
    }

    /** Assigns a variable that is never stored in a cached page: each tag that reads it becomes a hole. */
    Template assignNocache(String name, @Nullable Object value);

    /**
     * Overrides an option for this render: {@code locale}, {@code time_zone}, {@code compile_id}, {@code
     * compile_check}, {@code force_compile}, {@code security}, {@code debugging}, {@code streaming},
     * {@code output_charset}, a limit or a caching option.
     *
     * @throws IllegalArgumentException if the option cannot be set for one render
     */
    Template option(String name, @Nullable Object value);

    /**
     * Reads an option as this render would use it: a {@code Boolean} for a flag, a {@code Duration} for a time, a {@link
     * Caching} for {@code caching}, and so on.
     *
     * @throws IllegalArgumentException if there is no such option
     */
    Object option(String name);

    /** Sets the locale of translations, dates and numbers. */
    default Template locale(Locale locale) {
        return option("locale", locale);
    }

    /** Sets the zone in which dates are read and written. */
    default Template timeZone(ZoneId zone) {
        return option("time_zone", zone);
    }

    /** Keeps this render's compiled templates and cached pages apart from those of other ids. */
    default Template compileId(String id) {
        return option("compile_id", id);
    }

    /** Tells this page from others of the same template. {@code |} divides the id into groups. */
    default Template cacheId(String id) {
        return option("cache_id", id);
    }

    /** Looks for templates in the theme's directories before the shared ones. */
    Template theme(Theme theme);

    /** Turns a registered filter on or off for this render. */
    Template filter(String name, boolean on);

    /**
     * Prints only the {@code {block}} of this name, with inheritance applied. The page runs as far as the block's end, so
     * the block sees what the page has assigned. To run nothing else, use {@link #fragment(String)}.
     */
    Template block(String name);

    /**
     * Runs only the {@code {block}} of this name, with inheritance applied, even if it stands in a loop or a condition.
     * Each further call adds a block to the output. Such a render has no layout, and does not use the page cache.
     */
    default Template fragment(String name) {
        return fragment(name, Map.of());
    }

    /** Like {@link #fragment(String)}, with variables that only this block sees. */
    default Template fragment(String name, Map<String, ? extends @Nullable Object> arguments) {
        throw new UnsupportedOperationException("fragment");
    }

    /**
     * Wraps the output in another template, which gets it as {@code $content}, and each {@code {capture name=x}} as
     * {@code $slots.x}. Both are markup. A render of one {@linkplain #block block} has no layout.
     */
    Template layout(String name);

    /** Supplies {@code $smarty.get}, {@code $smarty.session} and their kin. */
    Template request(RequestVariables request);

    /** Hands an object to plugins, which read it with {@link Context#attribute}. Templates cannot reach it. */
    <T> Template attribute(Class<T> type, T value);

    /**
     * Has the render put into this map the variables that the page has assigned by its end, such as a mail's subject. The
     * page must run for that, so it is neither cached nor streamed.
     */
    default Template collectVariables(Map<String, @Nullable Object> assigned) {
        throw new UnsupportedOperationException("collectVariables");
    }

    /** Tells whether the template can be found with this render's theme, without compiling it. */
    boolean exists();

    /**
     * Tells whether the page is in the cache, under the settings made so far. If it is, this render will use it even
     * should it expire meanwhile, so the caller may skip assigning all that only the cached part reads.
     */
    boolean isCached();

    /** Renders the whole page, even with {@code streaming}, and returns it to be written and closed. */
    Page render();

    /** Renders to a string. */
    String fetch();

    /** Renders as {@link Smarty#display} does. */
    void display(OutputStream out);
}
