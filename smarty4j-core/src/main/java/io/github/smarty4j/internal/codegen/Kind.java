package io.github.smarty4j.internal.codegen;

/** What the compiler knows of a value on the JVM's stack. */
enum Kind {
    OBJECT(Object.class),
    /** Never null. */
    STRING(String.class),
    LONG(long.class),
    DOUBLE(double.class),
    BOOLEAN(boolean.class);

    final Class<?> type;

    Kind(Class<?> type) {
        this.type = type;
    }
}
