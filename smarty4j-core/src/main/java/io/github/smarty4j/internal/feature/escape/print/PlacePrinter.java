package io.github.smarty4j.internal.feature.escape.print;

import io.github.smarty4j.internal.runtime.Render;
import io.github.smarty4j.internal.runtime.ValuePrinter;
import io.github.smarty4j.internal.runtime.output.Mapper;
import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.value.Markup;
import io.github.smarty4j.value.Trusted;
import io.github.smarty4j.value.Values;
import org.jspecify.annotations.Nullable;

/**
 * Prints at one tag. Generated code holds it as a constant, so the JIT compiler keeps only the shortcut that applies.
 *
 * @param shortcut the escaper's slot if that alone decides what a string becomes, or else {@link Slot#NOTHING}
 */
public record PlacePrinter(Escaper escaper, Source source, Slot shortcut) implements ValuePrinter {
    /** What gave the value. */
    public enum Source {
        EXPRESSION,
        /** A plugin. Its markup is often a sentence or a URL that it has escaped only to be printed. */
        PLUGIN,
        /** A plugin whose strings are markup too. */
        MARKUP_PLUGIN
    }

    public static PlacePrinter of(Escaper escaper, Source source) {
        Slot slot = escaper.slot();
        boolean simple =
                slot.isUrl() ? escaper.isSimplyQuoted() : escaper.layers().isEmpty();
        return new PlacePrinter(escaper, source, simple && source != Source.MARKUP_PLUGIN ? slot : Slot.NOTHING);
    }

    @Override
    public void print(@Nullable Object value, Render render) {
        if (value instanceof String text) {
            if (isRightAsHtml(text)) {
                render.out.html(text);
                return;
            } else if (shortcut == Slot.URL_QUERY && Mapper.url(render.out, text, false)) {
                return;
            }
        } else if ((value instanceof Integer || value instanceof Long) && shortcut != Slot.NOTHING) {
            long number = ((Number) value).longValue();
            if (number >= 0) {
                render.out.number(number);
                return;
            }
        }
        render.out.raw(escape(value, render));
    }

    private boolean isRightAsHtml(String text) {
        if (shortcut == Slot.ATTRIBUTE
                || shortcut == Slot.URL_PATH
                || shortcut == Slot.URL_CHECKED
                || shortcut == Slot.TAGLESS) {
            return true;
        }
        char first = text.isEmpty() ? ' ' : text.charAt(0);
        if (shortcut == Slot.URL_START) {
            return first == '/' || text.indexOf(':') < 0;
        } else if (shortcut == Slot.URL_ROOT) {
            return Ascii.isLetterOrDigit(first);
        }
        return (shortcut == Slot.FIRST_LINE || shortcut == Slot.FIRST_TAGLESS_LINE) && first >= ' ';
    }

    public String escape(@Nullable Object value, Render render) {
        return escaper.escape(source == Source.EXPRESSION ? value : meant(value), render);
    }

    private @Nullable Object meant(@Nullable Object result) {
        Slot slot = escaper.slot();
        boolean isMarkup = source == Source.MARKUP_PLUGIN && slot != Slot.PLAIN && result instanceof String;
        Object value = isMarkup ? Markup.of(Values.string(result)) : result;
        if (!(value instanceof Markup markup) || slot.isHtml() || slot.isUrl()) {
            return value;
        }
        String text = References.text(markup);
        return slot == Slot.SCRIPT_VALUE && Scripts.isLiteral(text) ? Trusted.script(text) : text;
    }
}
