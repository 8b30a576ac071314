package io.github.smarty4j.internal.source;

import org.jspecify.annotations.Nullable;

/** Where one template or config file comes from. Two origins are equal when they denote the same source. */
public interface Origin {

    /** The name for messages: a file's path below its directory, or else the name with its prefix, as in {@code db:home}. */
    String name();

    /** The resource: {@code file}, {@code string}, {@code eval}, {@code fallback} or a registered one. */
    String type();

    /** Tells whether its name is its source, so that there may be any number like it. */
    default boolean isInline() {
        return type().equals("string") || type().equals("eval");
    }

    /** The directory that holds a file, as a prefix for names that {@link Sources} accepts, or else a dot. */
    default String directory() {
        return ".";
    }

    /** A value that changes when the source does, or null if it is gone. */
    @Nullable
    Object version();

    /**
     * Reads the source, decoded, without a byte-order mark and with LF for line ends.
     *
     * @throws SmartyException if it is gone, unreadable, wrongly encoded or over the engine's {@code max_source_bytes}
     */
    String read();

    /** Reads the source under a render's own {@code max_source_bytes}. */
    String read(long maxBytes);

    /** Reads a new version of a source that was read before, or returns null while it is still being written. */
    default @Nullable String reread(@Nullable Object version, long maxBytes) {
        return read(maxBytes);
    }

    /** Tells whether a source that a name no longer led to is there after all, having only been replaced. */
    default boolean reappears() {
        return false;
    }

    /** Tells whether what this thread reads now is what every thread would read. */
    default boolean isShared() {
        return true;
    }

    /** The template that this one extends by virtue of an {@code extends:} or {@code extendsall:} name. */
    default @Nullable Origin parent() {
        return null;
    }

    /**
     * Tells whether the {@link #parent} applies only to a template that has blocks and no {@code {extends}} of its own,
     * as with {@code extendsall:}. Otherwise it overrules an {@code {extends}}.
     */
    default boolean parentIsOptional() {
        return false;
    }
}
