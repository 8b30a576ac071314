package io.github.smarty4j.internal.feature.gettext;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The translations of one file. */
final class Catalogue {
    /** What gettext puts between a context and an id. */
    private static final char GLUE = '\u0004';

    private final Map<String, List<String>> messages;
    private final PluralRule rule;

    Catalogue(Map<String, List<String>> messages, PluralRule rule) {
        this.messages = messages;
        this.rule = rule;
    }

    static String key(@Nullable String context, String id) {
        return context == null ? id : context + GLUE + id;
    }

    /** Returns the form for a count, or the first form if there is no count; null if it is not translated. */
    @Nullable
    String find(String key, @Nullable Long count) {
        List<String> forms = messages.get(key);
        if (forms == null) {
            return null;
        }
        int index = count == null ? 0 : rule.form(count);
        String form = forms.get(index < forms.size() ? index : 0);
        return form.isEmpty() ? null : form;
    }

    Set<String> keys() {
        return messages.keySet();
    }
}
