package io.github.smarty4j.internal.runtime.output;

import org.jspecify.annotations.Nullable;

/** {@link Output}'s methods with the value first, which is the order in which generated code has them. */
public final class Printers {
    private Printers() {}

    public static void html(@Nullable Object value, Output out) {
        out.html(value);
    }

    public static void html(@Nullable String value, Output out) {
        out.html(value);
    }

    public static void raw(@Nullable Object value, Output out) {
        out.raw(value);
    }

    public static void raw(@Nullable String value, Output out) {
        out.raw(value);
    }

    public static void number(int value, Output out) {
        out.number((long) value);
    }

    public static void number(long value, Output out) {
        out.number(value);
    }

    public static void number(double value, Output out) {
        out.number(value);
    }
}
