package io.github.smarty4j.internal.builtin.tag;

import io.github.smarty4j.internal.builtin.text.HtmlEntities;
import io.github.smarty4j.internal.text.Bytes;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.value.Markup;
import io.github.smarty4j.value.Values;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The markup that a tag is building, charged to the render's budget piece by piece. */
final class MarkupBuilder {
    /** Short pieces are charged together. */
    private static final int CHARGE = 1024;

    private final StringBuilder out = new StringBuilder(128);
    private final Context context;
    private int charged;

    MarkupBuilder(Context context) {
        this.context = context;
    }

    static String escape(@Nullable Object value, Context context) {
        return HtmlEntities.encodeForForm(context, Values.string(value));
    }

    MarkupBuilder raw(String markup) {
        if (markup.isEmpty()) {
            return this;
        }
        long due = (long) out.length() + markup.length() - charged;
        if (due >= CHARGE) {
            context.reserve(Bytes.growth(out.length(), due));
            charged = out.length() + markup.length();
        }
        out.append(markup);
        return this;
    }

    MarkupBuilder text(@Nullable Object value) {
        return raw(escape(value, context));
    }

    /** Adds an attribute whose value is already markup. */
    MarkupBuilder attribute(String name, String markup) {
        return raw(" ").raw(name).raw("=\"").raw(markup).raw("\"");
    }

    /** Adds escaped attributes, leaving out arrays. */
    MarkupBuilder attributes(Map<String, @Nullable Object> attributes) {
        for (Map.Entry<String, @Nullable Object> entry : attributes.entrySet()) {
            if (!Values.isArray(entry.getValue())) {
                attribute(entry.getKey(), escape(entry.getValue(), context));
            }
        }
        return this;
    }

    /** Adds the attributes that a template wrote as one string, if there are any. */
    MarkupBuilder extra(String markup) {
        return markup.isEmpty() ? this : raw(" ").raw(markup);
    }

    boolean isEmpty() {
        return out.isEmpty();
    }

    Markup markup() {
        return Markup.of(out);
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
