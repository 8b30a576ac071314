package io.github.smarty4j.internal.feature.escape;

import io.github.smarty4j.internal.feature.escape.print.AttributeKind;
import io.github.smarty4j.internal.feature.escape.print.Escaper;
import io.github.smarty4j.internal.feature.escape.print.ScriptHosts;
import io.github.smarty4j.internal.feature.escape.print.Spot;
import io.github.smarty4j.internal.feature.escape.print.Urls;
import io.github.smarty4j.internal.runtime.AttributeWriter;
import io.github.smarty4j.internal.runtime.Render;
import io.github.smarty4j.internal.runtime.ValuePrinter;
import io.github.smarty4j.internal.text.Ascii;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Prints one attribute of {@code {attrs}}, given as an {@link AttributeWriter.Attribute}. Its name is known only now, so
 * its value is escaped as if it were all that the attribute holds.
 *
 * @param loadsCode whether the element takes code from its URL
 */
record BagPrinter(boolean loadsCode) implements ValuePrinter {
    private static final Escaper TEXT = Escaper.of(Spot.ATTRIBUTE);

    @Override
    public void print(@Nullable Object given, Render render) {
        AttributeWriter.Attribute attribute = (AttributeWriter.Attribute) Objects.requireNonNull(given);
        Object value = attribute.value();
        // The element is not known either, so this takes the one for which the name means most.
        String name = Ascii.lower(attribute.name());
        Spot spot = PassedAttributes.spot(name, AttributeKind.of(name.equals("data") ? "object" : "animate", name));
        if (spot != Spot.ATTRIBUTE) {
            String text = PassedAttributes.harmless(name, spot, value, render);
            boolean foreign = loadsCode && spot == Spot.URL_START && !ScriptHosts.CONFIGURED.allow(text, render);
            render.out.html(foreign ? Urls.INERT : text);
        } else if (value instanceof String text) {
            render.out.html(text);
        } else {
            render.out.raw(TEXT.escape(value, render));
        }
    }
}
