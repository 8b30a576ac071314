package io.github.smarty4j.internal.source;

import org.jspecify.annotations.Nullable;

/** A template whose parent is given by the name that it was asked for under. */
final class ChildOrigin implements Origin {
    private final Origin own;
    private final Origin parent;
    private final boolean optional;

    ChildOrigin(Origin own, Origin parent, boolean optional) {
        this.own = own;
        this.parent = parent;
        this.optional = optional;
    }

    /** Strips an origin of the parent that its name gave it. */
    static @Nullable Origin unwrap(@Nullable Origin origin) {
        return origin instanceof ChildOrigin child ? child.own : origin;
    }

    @Override
    public String name() {
        return own.name();
    }

    @Override
    public String type() {
        return own.type();
    }

    @Override
    public String directory() {
        return own.directory();
    }

    @Override
    public @Nullable Object version() {
        return own.version();
    }

    @Override
    public boolean isShared() {
        return own.isShared();
    }

    @Override
    public String read() {
        return own.read();
    }

    @Override
    public String read(long maxBytes) {
        return own.read(maxBytes);
    }

    @Override
    public @Nullable String reread(@Nullable Object version, long maxBytes) {
        return own.reread(version, maxBytes);
    }

    @Override
    public boolean reappears() {
        return own.reappears();
    }

    @Override
    public Origin parent() {
        return parent;
    }

    @Override
    public boolean parentIsOptional() {
        return optional;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ChildOrigin child
                && optional == child.optional
                && own.equals(child.own)
                && parent.equals(child.parent);
    }

    @Override
    public int hashCode() {
        return 31 * own.hashCode() + parent.hashCode();
    }

    @Override
    public String toString() {
        return (optional ? "extendsall:" : "extends:") + parent + "|" + own;
    }
}
