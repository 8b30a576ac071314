package io.github.smarty4j.plugin;

import io.github.smarty4j.resource.Resource;
import io.github.smarty4j.value.ValueAdapter;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Where an application registers what it plugs in. A plugin replaces the built-in of the same name. Tags and
 * modifiers have separate names, and registering one name twice is an {@link IllegalArgumentException} that names both
 * claimants.
 *
 * <p>Applications do not implement this interface: later versions may add methods.
 *
 * @param <R> the type that each method returns, for chaining
 */
public interface Registry<R extends Registry<R>> {

    /** Adds a modifier. */
    R modifier(String name, Modifier modifier);

    /** Adds a tag. */
    R function(String name, FunctionPlugin function);

    /** Adds a tag that, if not cacheable, runs on each render of a cached page with the named attributes stored. */
    R function(String name, FunctionPlugin function, boolean cacheable, String... cachedAttributes);

    /** Adds a paired tag. */
    R block(String name, BlockPlugin block);

    /** Adds a paired tag that, if not cacheable, runs on each render of a cached page. */
    R block(String name, BlockPlugin block, boolean cacheable, String... cachedAttributes);

    /** Adds a tag that runs when its template compiles. */
    R compilerTag(String name, CompilerTag tag);

    /** Adds what {@code {insert name=…}} calls. It is never cached. */
    R insert(String name, FunctionPlugin insert);

    /** Adds the annotated methods of an object, or the static ones of a {@link Class}. */
    R plugins(Object annotated);

    /**
     * Adds the annotated methods of a type, on an instance that is asked for when one is first called.
     *
     * @param owner what to call the instance in messages, such as a bean's name
     */
    R plugins(String owner, Class<?> type, Supplier<?> instance);

    /** Adds all that an extension holds. */
    R extension(Extension extension);

    /**
     * Adds all that a library's extension holds, at a lower rank: each part gives way to one of the same name that is
     * registered in any other way, earlier or later, and each tag also to a template's own {@code {function}}.
     */
    R defaults(Extension extension);

    /** Adds a source of plugins that nobody registered. */
    R fallback(PluginFallback fallback);

    /** Adds an object for tags such as {@code {cart->total}}. */
    default R object(String name, Object object) {
        return object(name, object, ObjectAccess.ALL);
    }

    /** Adds an object for tags such as {@code {cart->total}}, and says how it may be used. */
    R object(String name, Object object, ObjectAccess access);

    /** Makes a class's static members and enum constants reachable under an alias, which may hold backslashes. */
    R staticClass(String alias, Class<?> type);

    /**
     * Says what templates see in the place of the objects of a type. Where several types fit, the narrowest counts.
     *
     * @throws IllegalArgumentException for a string, number, boolean, map, collection or array, whose meaning is fixed
     */
    default <T> R adapter(Class<T> type, ValueAdapter<? super T> adapter) {
        throw new UnsupportedOperationException(getClass().getName() + " takes no adapters");
    }

    /** Defines {@code $smarty.const.NAME}. */
    R constant(String name, @Nullable Object value);

    /** Assigns a variable for every render. A {@link Supplier} is called on first use, once a render. */
    R global(String name, @Nullable Object value);

    /** Defines the variables of a scheme, as in {@code {$env:HOME}}. */
    R stream(String scheme, Function<String, ? extends @Nullable Object> reader);

    /** Adds a pre-filter, which is on unless a render turns it off. Filters of one kind run in the order added. */
    R preFilter(String name, PreFilter filter);

    /** Adds a post-filter. */
    R postFilter(String name, PostFilter filter);

    /** Adds an output filter. */
    R outputFilter(String name, OutputFilter filter);

    /** Adds a variable filter. */
    R variableFilter(String name, VariableFilter filter);

    /** Adds a source of templates and config files for names such as {@code db:home}. */
    R resource(String type, Resource resource);

    /** Adds a resource that is asked, with the whole name, for a template that cannot be found. */
    R templateFallback(Resource fallback);

    /** Adds a resource that is asked, with the whole name, for a config file that cannot be found. */
    R configFallback(Resource fallback);
}
