package io.github.smarty4j.value;

import org.jspecify.annotations.Nullable;

/**
 * A URL, a script or a style that the application vouches for. With {@code escape_mode: contextual} it is printed
 * unchecked where such a thing belongs. Anywhere else, and in every other way, a template sees a string. Never make one
 * of text that a user wrote.
 */
public abstract sealed class Trusted implements CharSequence {
    private final String text;

    private Trusted(CharSequence text) {
        this.text = text.toString();
    }

    /** A URL that may have any scheme. */
    public static Url url(CharSequence url) {
        return new Url(url);
    }

    /** JavaScript or JSON that is printed as code. It must end all strings and comments that it begins. */
    public static Script script(CharSequence code) {
        return new Script(code);
    }

    /** CSS that is printed as code: a value, declarations or whole rules. */
    public static Style style(CharSequence css) {
        return new Style(css);
    }

    @Override
    public final int length() {
        return text.length();
    }

    @Override
    public final char charAt(int index) {
        return text.charAt(index);
    }

    @Override
    public final CharSequence subSequence(int start, int end) {
        return text.substring(start, end);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Trusted trusted && getClass().isInstance(other) && text.equals(trusted.text);
    }

    @Override
    public final int hashCode() {
        return text.hashCode();
    }

    @Override
    public final String toString() {
        return text;
    }

    /** A trusted URL. */
    public static final class Url extends Trusted {
        private Url(CharSequence url) {
            super(url);
        }
    }

    /** Trusted JavaScript. */
    public static final class Script extends Trusted {
        private Script(CharSequence code) {
            super(code);
        }
    }

    /** Trusted CSS. */
    public static final class Style extends Trusted {
        private Style(CharSequence css) {
            super(css);
        }
    }
}
