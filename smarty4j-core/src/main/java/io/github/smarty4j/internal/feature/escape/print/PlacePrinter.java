package io.github.smarty4j.internal.feature.escape.print;

import io.github.smarty4j.internal.runtime.Render;
import io.github.smarty4j.internal.runtime.ValuePrinter;
import io.github.smarty4j.value.Markup;
import io.github.smarty4j.value.Trusted;
import io.github.smarty4j.value.Values;
import org.jspecify.annotations.Nullable;

/** Prints any value in one place. */
public record PlacePrinter(Escaper escaper, Source source) implements ValuePrinter {
    /** What gave the value. */
    public enum Source {
        EXPRESSION,
        /** A capture without tags, whose markup stands for text. */
        TEXT_CAPTURE,
        /** A plugin. Its markup is often a sentence or a URL that it has escaped only to be printed. */
        PLUGIN,
        /** A plugin whose strings are markup too. */
        MARKUP_PLUGIN
    }

    @Override
    public void print(@Nullable Object value, Render render) {
        render.out.raw(escaper.escape(source == Source.EXPRESSION ? value : meant(value), render));
    }

    private @Nullable Object meant(@Nullable Object result) {
        Spot spot = escaper.spot();
        boolean isMarkup = source == Source.MARKUP_PLUGIN && spot != Spot.PLAIN && result instanceof String;
        Object value = isMarkup ? Markup.of(Values.string(result)) : result;
        if (!(value instanceof Markup markup) || spot.isHtml() || spot.isUrl()) {
            return value;
        }
        String text = References.text(markup);
        boolean isLiteral = source != Source.TEXT_CAPTURE && spot == Spot.SCRIPT_VALUE && Scripts.isLiteral(text);
        return isLiteral ? Trusted.script(text) : text;
    }
}
