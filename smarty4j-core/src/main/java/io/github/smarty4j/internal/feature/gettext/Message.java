package io.github.smarty4j.internal.feature.gettext;

import io.github.smarty4j.internal.runtime.BuiltInContext;
import io.github.smarty4j.plugin.Context;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a template asks a catalogue for.
 *
 * @param domain null for the render's default
 */
public record Message(
        @Nullable String domain,
        @Nullable String context,
        String id,
        @Nullable String plural) {

    /**
     * Returns the translation in the render's locale, or else the source text, with no placeholder filled in.
     *
     * @param count chooses among plural forms
     */
    public String translate(long count, Context render) {
        String translation =
                catalogues(render).find(render, domain, Catalogue.key(context, id), plural == null ? null : count);
        return translation == null ? source(count) : translation;
    }

    /** Translates the message and fills in its values, which are keyed by position from 1, or by name. */
    public String format(long count, Map<String, String> values, Context render) {
        Placeholders placeholders = new Placeholders(values);
        String sentence = translate(count, render);
        String fault = placeholders.fault(sentence, plural == null ? id : id + "\n" + plural);
        if (fault != null) {
            catalogues(render)
                    .warnOnce("the " + render.locale() + " translation of \"" + id
                            + "\" is not used: it has the placeholder '" + fault + "', for which there is no value");
            sentence = source(count);
        }
        return placeholders.fill(sentence, render);
    }

    private String source(long count) {
        return plural == null || count == 1 ? id : plural;
    }

    private static Catalogues catalogues(Context render) {
        return (Catalogues) BuiltInContext.of(render).translations();
    }
}
