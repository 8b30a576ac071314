package io.github.smarty4j.internal.source;

import org.jspecify.annotations.Nullable;

/** A template or config file on disk or on the class path. */
final class FileOrigin implements Origin {
    private final SourceFile file;
    private final Decoder decoder;

    FileOrigin(SourceFile file, Decoder decoder) {
        this.file = file;
        this.decoder = decoder;
    }

    SourceFile file() {
        return file;
    }

    @Override
    public String name() {
        return file.name();
    }

    @Override
    public String type() {
        return "file";
    }

    @Override
    public String directory() {
        String location = file.location();
        return location.substring(0, location.lastIndexOf('/'));
    }

    @Override
    public @Nullable Object version() {
        return file.version();
    }

    @Override
    public String read() {
        return read(decoder.maxBytes());
    }

    @Override
    public String read(long maxBytes) {
        return decoder.decode(name(), file.bytes(maxBytes, "max_source_bytes"));
    }

    @Override
    public @Nullable String reread(@Nullable Object version, long maxBytes) {
        byte[] bytes = file.settledBytes(version, maxBytes, "max_source_bytes");
        return bytes == null ? null : decoder.decode(name(), bytes);
    }

    @Override
    public boolean reappears() {
        return file.reappears();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FileOrigin origin && file.equals(origin.file);
    }

    @Override
    public int hashCode() {
        return file.hashCode();
    }

    @Override
    public String toString() {
        return file.location();
    }
}
