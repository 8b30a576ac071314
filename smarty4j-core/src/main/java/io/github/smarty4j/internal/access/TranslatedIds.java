package io.github.smarty4j.internal.access;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.internal.feature.gettext.Catalogues;
import java.util.Set;

/** Tells a check what an engine's catalogues translate. */
public final class TranslatedIds {
    private TranslatedIds() {}

    /** The ids of all locales and domains. */
    public static Set<String> of(Smarty smarty) {
        return ((Catalogues) smarty.translations()).ids();
    }
}
