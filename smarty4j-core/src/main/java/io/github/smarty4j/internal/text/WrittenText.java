package io.github.smarty4j.internal.text;

import org.jspecify.annotations.Nullable;

/**
 * An attribute's value that a template's author has written out, on its way to {@code {attrs}}. It is a string that is
 * no data, so it may stand in {@code onclick} or {@code style}.
 */
public final class WrittenText implements WrappedText {
    private final String text;
    private final byte[] escaped;

    public WrittenText(String text) {
        this.text = text;
        this.escaped = Bytes.encode(HtmlSpecials.escape(text));
    }

    /** The text as it stands between quotes. Callers must not change it. */
    public byte[] escaped() {
        return escaped;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WrittenText written && text.equals(written.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
