package io.github.smarty4j.plugin;

import io.github.smarty4j.value.Markup;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A plugin's view of the running render. It is valid during the plugin's call, on its thread.
 *
 * <p>Applications do not implement this interface: later versions may add methods.
 */
public interface Context {

    /** Reads a variable as the template would; null if it is not set. */
    @Nullable
    Object get(String name);

    /** Assigns a variable in the calling template. */
    void assign(String name, @Nullable Object value);

    /** Assigns a variable in the calling template's includer, in the page, or for the whole render. */
    default void assign(String name, @Nullable Object value, OuterScope scope) {
        throw new UnsupportedOperationException("assign");
    }

    /** Lists the variables that the calling template sees, in alphabetical order. It calls no supplier. */
    default Set<String> variableNames() {
        throw new UnsupportedOperationException("variableNames");
    }

    /** Like {@link #render}, but the template sees only these variables, the model and the globals. */
    default Markup renderWithoutLocals(String template, Map<String, ? extends @Nullable Object> variables) {
        throw new UnsupportedOperationException("renderWithoutLocals");
    }

    /** Renders another template as {@code {include}} would, with these variables added, and returns its output. */
    Markup render(String template, Map<String, ? extends @Nullable Object> variables);

    /** Calls a built-in modifier, even one that the application has replaced, or else the application's. */
    @Nullable
    Object modify(String modifier, @Nullable Object value, @Nullable Object... args);

    /** Calls a built-in function tag, even one that the application has replaced, or else the application's. */
    @Nullable
    Object call(String function, Map<String, ? extends @Nullable Object> params);

    /** Returns this render's object of the given type, which {@code initial} makes on first use. */
    <T> T state(Class<T> type, Supplier<? extends T> initial);

    /** Returns what was set with {@link io.github.smarty4j.Template#attribute}, or null. */
    <T> @Nullable T attribute(Class<T> type);

    /** The render's locale. */
    Locale locale();

    /** The render's time zone. */
    ZoneId timeZone();

    /** The name of the running template. */
    String templateName();

    /** Escapes a value for HTML text or a quoted attribute. {@link Markup} is returned as it is. */
    String escape(@Nullable Object value);

    /** Reads a property or an element as {@code $target.name} would, under the render's rules; null if it has none. */
    @Nullable
    Object property(@Nullable Object target, String name);

    /** Lists the properties of an object that templates may read under the render's rules, with their values. */
    Map<String, @Nullable Object> properties(Object object);

    /**
     * Charges the render's budget before a plugin builds a string or an array whose size a template controls.
     *
     * @throws io.github.smarty4j.SmartyException if that is over a limit
     */
    void reserve(long bytes);

    /**
     * Charges the render's budget for work whose length a template controls, and checks its time limit.
     *
     * @throws io.github.smarty4j.SmartyException if that is over a limit
     */
    void work(long steps);
}
