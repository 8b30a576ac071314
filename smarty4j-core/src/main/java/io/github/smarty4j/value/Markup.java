package io.github.smarty4j.value;

import org.jspecify.annotations.Nullable;

/** Text that is already safe HTML, and is never auto-escaped. In every other way a template sees a string. */
public final class Markup implements CharSequence {
    private final String html;

    private Markup(String html) {
        this.html = html;
    }

    /** Trusts the given HTML. Never pass it text that a user wrote. */
    public static Markup of(CharSequence html) {
        return html instanceof Markup markup ? markup : new Markup(html.toString());
    }

    @Override
    public int length() {
        return html.length();
    }

    @Override
    public char charAt(int index) {
        return html.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return html.substring(start, end);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Markup markup && html.equals(markup.html);
    }

    @Override
    public int hashCode() {
        return html.hashCode();
    }

    @Override
    public String toString() {
        return html;
    }
}
