package io.github.smarty4j.internal.text;

/** The value of {@code class} among a component's attributes. It is a string that joins other classes, and replaces none. */
public record ClassList(String names) implements WrappedText {

    @Override
    public String toString() {
        return names;
    }
}
