package io.github.smarty4j.internal.feature.escape;

import io.github.smarty4j.internal.feature.escape.print.Escaper;
import io.github.smarty4j.internal.feature.escape.print.Layer;
import io.github.smarty4j.internal.feature.escape.print.Spot;
import io.github.smarty4j.internal.feature.escape.print.TagParts;
import io.github.smarty4j.internal.runtime.Directive;
import io.github.smarty4j.internal.runtime.Frame;
import io.github.smarty4j.value.Values;
import org.jspecify.annotations.Nullable;

/**
 * Prints a name that is put together of values, if the whole of it is harmless.
 *
 * @param printed the start of the name, if that is in the page already
 * @param lead the start of the name, if it is not
 * @param around has the layers for the languages around the tag
 */
record NamePrint(Kind kind, String printed, String lead, boolean plainXml, Escaper around) implements Directive {
    /** What is named. */
    enum Kind {
        ELEMENT,
        ATTRIBUTE,
        /** An attribute without a value. */
        FLAG
    }

    @Override
    public void run(Frame frame, @Nullable Object[] values, int body) {
        StringBuilder given = new StringBuilder();
        for (Object value : values) {
            String part = Values.string(value);
            frame.render.out.checkRoom((long) given.length() + part.length());
            given.append(part);
        }
        String rest = given.toString();
        String name = lead + rest;
        if (!isHarmless(printed + name)) {
            // As in <option{$selected}>, the value may be an attribute after a name that is whole.
            boolean isWhole = kind == Kind.FLAG || (kind == Kind.ELEMENT && isHarmless(printed + lead));
            Object value = values.length == 1 ? values[0] : rest;
            String more = rest.startsWith(" ") ? Escaper.of(Spot.TAG).escape(value, frame.render) : "";
            name = isWhole ? lead + more : followsAttributes(values) ? afterAttributes(values, frame) : inert();
        }
        String text = around.layered(name, frame.render);
        frame.render.out.raw(text.isEmpty() && around.layers().contains(Layer.SPACE_AFTER) ? " " : text);
    }

    /** As in <code>{$attributes}title="…"</code>, the first part may end by itself, and the second be all of the name. */
    private boolean followsAttributes(@Nullable Object[] values) {
        return kind == Kind.ATTRIBUTE
                && (printed + lead).isEmpty()
                && values.length == 2
                && Values.string(values[0]).matches("(?s).*[\\s\"']")
                && isHarmless(Values.string(values[1]));
    }

    private static String afterAttributes(@Nullable Object[] values, Frame frame) {
        return Escaper.of(Spot.TAG).endedBySpace().escape(values[0], frame.render) + Values.string(values[1]);
    }

    private boolean isHarmless(String name) {
        return kind == Kind.ELEMENT
                ? TagParts.isHarmlessElement(name, plainXml)
                : TagParts.isHarmlessAttribute(name, plainXml);
    }

    private String inert() {
        return !printed.isEmpty()
                ? "-blocked"
                : kind == Kind.ELEMENT ? TagParts.INERT_ELEMENT : TagParts.INERT_ATTRIBUTE;
    }
}
