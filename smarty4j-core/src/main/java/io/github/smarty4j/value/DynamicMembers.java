package io.github.smarty4j.value;

import io.github.smarty4j.SmartyException;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An object that computes members by name, as one does in PHP with {@code __get}, {@code __call} or {@code
 * ArrayAccess}. It is asked for the members that its class does not declare.
 *
 * <p>A security policy takes its properties for getters. Its methods must be listed, like any others.
 */
@FunctionalInterface
public interface DynamicMembers {

    /** The value of {@code $a.name}, {@code $a->name} and {@code $a[$name]}, or null. */
    @Nullable
    Object property(String name);

    /** The properties that {@code {foreach}}, array functions, JSON and dumps list. There are none by default. */
    default Collection<String> propertyNames() {
        return List.of();
    }

    /** The result of {@code $a->name(…)}. It is an error by default. */
    default @Nullable Object call(String name, List<@Nullable Object> arguments) {
        throw new SmartyException(Values.typeName(this) + " has no method '" + name + "'");
    }
}
