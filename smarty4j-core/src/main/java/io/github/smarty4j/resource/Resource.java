package io.github.smarty4j.resource;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A source of templates or config files, such as a database table. It is called from many threads. */
@FunctionalInterface
public interface Resource {

    /** Returns the source text of this name, or null if there is none. */
    @Nullable
    String read(String name) throws IOException;

    /**
     * Returns a value that changes when the source does, such as a time stamp, or null if there is no source. Under
     * {@code compile_check} it is compared by {@code equals} a few times a second. The default is the source itself.
     */
    default @Nullable Object version(String name) throws IOException {
        return read(name);
    }

    /**
     * Tells whether what this thread reads now is what every thread would read. Inside a database transaction it may not
     * be: the engine then uses what it reads for this thread's render alone. The default is true.
     */
    default boolean isShared() {
        return true;
    }
}
