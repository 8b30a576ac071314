package io.github.smarty4j.internal.source;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.resource.Resource;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A source that an application's {@link Resource} supplies. */
final class ResourceOrigin implements Origin {
    static final String FALLBACK = "fallback";

    private final String type;
    private final Resource resource;
    private final String key;
    private final Decoder decoder;

    ResourceOrigin(String type, Resource resource, String key, Decoder decoder) {
        this.type = type;
        this.resource = resource;
        this.key = key;
        this.decoder = decoder;
    }

    @Override
    public String name() {
        return type.equals(FALLBACK) ? key : type + ":" + key;
    }

    @Override
    public String type() {
        return type;
    }

    @Override
    public @Nullable Object version() {
        try {
            return resource.version(key);
        } catch (IOException | RuntimeException e) {
            throw failure(e);
        }
    }

    @Override
    public boolean isShared() {
        return resource.isShared();
    }

    @Override
    public String read() {
        return read(decoder.maxBytes());
    }

    @Override
    public String read(long maxBytes) {
        String text;
        try {
            text = resource.read(key);
        } catch (IOException | RuntimeException e) {
            throw failure(e);
        }
        if (text == null) {
            throw new SmartyException("cannot read '" + name() + "': it no longer exists");
        }
        return Decoder.clean(name(), text, maxBytes);
    }

    private SmartyException failure(Exception cause) {
        return cause instanceof SmartyException own
                ? own
                : new SmartyException("cannot read '" + name() + "': " + cause, cause);
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
        return other instanceof ResourceOrigin origin
                && resource == origin.resource
                && type.equals(origin.type)
                && key.equals(origin.key);
    }

    @Override
    public int hashCode() {
        return 31 * type.hashCode() + key.hashCode();
    }

    @Override
    public String toString() {
        return type + ":" + key;
    }
}
