package io.github.smarty4j.internal.compiler.tree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A tag's attribute or a call's argument. One without a name is positional; a flag has the value {@code true}. */
public record Argument(@Nullable String name, Expr value, Position at) {

    /** The name of each argument, or null for a positional one. */
    public static List<@Nullable String> names(List<Argument> args) {
        List<@Nullable String> names = new ArrayList<>();
        for (Argument argument : args) {
            names.add(argument.name());
        }
        return names;
    }

    /** The value of the first argument of a name, or null. */
    public static @Nullable Expr find(List<Argument> args, String name) {
        for (Argument argument : args) {
            if (name.equals(argument.name())) {
                return argument.value();
            }
        }
        return null;
    }
}
