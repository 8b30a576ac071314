package io.github.smarty4j.internal.runtime.scope;

import io.github.smarty4j.internal.runtime.output.Output;
import io.github.smarty4j.internal.text.Bytes;
import io.github.smarty4j.value.Markup;

/** Output that a template keeps. It stays bytes, and so is printed by copying, until something reads it as a string. */
public final class CapturedText extends Deferred {
    private final boolean markup;

    /** The bytes, or once they have been read, the value. */
    private Object content;

    /** Takes bytes that the budget has been charged for, and whether the value is {@link Markup}. */
    public CapturedText(byte[] bytes, boolean markup) {
        this.content = bytes;

        this.markup = markup;
    }

    @Override
    public Object get() {
        if (content instanceof byte[] bytes) {
            String text = Bytes.decode(bytes, 0, bytes.length);
            content = markup ? Markup.of(text) : text;
        }
        return content;
    }

    @Override
    public void print(Output out, boolean escape) {
        if ((markup || !escape) && content instanceof byte[] bytes) {
            out.text(bytes);
        } else {
            super.print(out, escape);
        }
    }
}
