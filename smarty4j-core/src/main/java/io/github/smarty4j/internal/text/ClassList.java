package io.github.smarty4j.internal.text;

/** The value of {@code class} among a component's attributes. It is a string that joins other classes, and replaces none. */
public record ClassList(String names) implements CharSequence {
    @Override
    public int length() {
        return names.length();
    }

    @Override
    public char charAt(int index) {
        return names.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return names.substring(start, end);
    }

    @Override
    public String toString() {
        return names;
    }
}
