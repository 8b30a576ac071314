package io.github.smarty4j.internal.text;

/** A string with a type that says where it comes from. Templates see the text of its {@code toString}. */
public interface WrappedText extends CharSequence {
    @Override
    default int length() {
        return toString().length();
    }

    @Override
    default char charAt(int index) {
        return toString().charAt(index);
    }

    @Override
    default CharSequence subSequence(int start, int end) {
        return toString().substring(start, end);
    }
}
