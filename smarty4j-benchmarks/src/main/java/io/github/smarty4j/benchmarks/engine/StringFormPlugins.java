package io.github.smarty4j.benchmarks.engine;

import io.github.smarty4j.plugin.Body;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.SmartyBlock;
import io.github.smarty4j.plugin.SmartyFunction;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.value.Markup;

/** {@link FormPlugins} as they are when they build strings and do not write. */
public final class StringFormPlugins {
    @SmartyModifier
    String mask(String text, int shown) {
        return PeerModifiers.mask(text, shown);
    }

    @SmartyBlock
    String fieldset(String legend, Body body, Context context) {
        return "<fieldset><legend>" + context.escape(legend) + "</legend>" + body.render() + "</fieldset>";
    }

    @SmartyFunction
    Markup field(
            String name,
            String label,
            String value,
            @Default("text") String type,
            @Default("") String error,
            Context context) {
        String id = context.escape(name);
        return Markup.of(
                "<label for=\"" + id + "\">" + context.escape(label) + "</label><input type=\"" + context.escape(type)
                        + "\" id=\"" + id + "\" name=\"" + id + "\" value=\"" + context.escape(value) + "\">"
                        + (error.isEmpty() ? "" : "<em class=\"error\">" + context.escape(error) + "</em>"));
    }
}
