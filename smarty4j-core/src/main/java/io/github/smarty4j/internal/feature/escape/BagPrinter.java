package io.github.smarty4j.internal.feature.escape;

import io.github.smarty4j.internal.feature.escape.print.AttributeKind;
import io.github.smarty4j.internal.feature.escape.print.Escaper;
import io.github.smarty4j.internal.feature.escape.print.Layer;
import io.github.smarty4j.internal.feature.escape.print.Slot;
import io.github.smarty4j.internal.runtime.AttributeWriter;
import io.github.smarty4j.internal.runtime.Render;
import io.github.smarty4j.internal.runtime.ValuePrinter;
import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.value.Trusted;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Prints one attribute of {@code {attrs}}, given as an {@link AttributeWriter.Attribute}. Its name is known only now, so
 * its value is escaped as if it were all that the attribute holds.
 */
record BagPrinter() implements ValuePrinter {
    @Override
    public void print(@Nullable Object given, Render render) {
        AttributeWriter.Attribute attribute = (AttributeWriter.Attribute) Objects.requireNonNull(given);
        Object value = attribute.value();
        // The element is not known either, so this takes the one for which the name means most.
        String name = Ascii.lower(attribute.name());
        AttributeKind kind = AttributeKind.of(name.equals("data") ? "object" : "animate", name);
        Slot slot = switch (kind) {
            case TEXT, META_CONTENT -> name.equals("http-equiv") ? Slot.NOTHING : Slot.ATTRIBUTE;
            case URL, MEDIA_URL -> Slot.URL_START;
            case URL_LIST -> Slot.URL_LIST;
            case SCRIPT -> Slot.SCRIPT_VALUE;
            case STYLE -> Slot.STYLE_DECLARATION;
            case PAGE -> Slot.TEXT;
            case WORD -> Slot.WORD;
        };
        if (slot == Slot.ATTRIBUTE) {
            render.out.raw(Escaper.of(slot).escape(value, render));
        } else if (!name.startsWith("on") || value instanceof Trusted.Script) {
            render.out.raw(Escaper.of(slot).within(Layer.ATTRIBUTE).escape(value, render));
        }
    }
}
