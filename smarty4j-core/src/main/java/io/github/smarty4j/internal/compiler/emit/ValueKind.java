package io.github.smarty4j.internal.compiler.emit;

/** What the compiler knows of a value on the JVM's stack. */
enum ValueKind {
    OBJECT(Object.class),
    /** Never null. */
    STRING(String.class),
    LONG(long.class),
    DOUBLE(double.class),
    BOOLEAN(boolean.class);

    final Class<?> type;

    ValueKind(Class<?> type) {
        this.type = type;
    }
}
