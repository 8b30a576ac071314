package io.github.smarty4j.internal.php;

import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A built-in's state that grows with what a template gives it, and so counts as memory that the render keeps. */
public interface RetainedState {
    /** Shows each value that it keeps, with the name that it is kept under. */
    void show(BiConsumer<String, @Nullable Object> viewer);
}
