package io.github.smarty4j.internal.feature.gettext;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The names that catalogues are filed under. */
final class LocaleNames {
    private static final Map<String, String> SCRIPT_MODIFIERS = Map.of("Latn", "@latin", "Cyrl", "@cyrillic");
    private static final Map<String, String> CHINESE_REGIONS = Map.of("Hans", "CN", "Hant", "TW");
    private static final List<String> CODESETS = List.of(".UTF-8", ".utf8", "");

    private LocaleNames() {}

    /** Lists the names for a locale, from the most specific to its language alone. */
    static Set<String> of(Locale locale) {
        String language = locale.getLanguage();
        String script = locale.getScript();
        String region = locale.getCountry().isEmpty() && language.equals("zh")
                ? CHINESE_REGIONS.getOrDefault(script, "")
                : locale.getCountry();
        String modifier =
                locale.getVariant().isEmpty() ? SCRIPT_MODIFIERS.getOrDefault(script, "") : "@" + locale.getVariant();
        Set<String> names = new LinkedHashSet<>();
        if (!modifier.isEmpty()) {
            for (String codeset : region.isEmpty() ? List.<String>of() : CODESETS) {
                names.add(language + "_" + region + codeset + modifier);
            }
            names.add(language + modifier);
        }
        if (!script.isEmpty()) {
            addSpellings(names, language + "_" + script + (region.isEmpty() ? "" : "_" + region));
            addSpellings(names, language + "_" + script);
        }
        if (!region.isEmpty()) {
            for (String codeset : CODESETS) {
                names.add(language + "_" + region + codeset);
            }
            addSpellings(names, language + "_" + region);
        }
        names.add(language);
        names.remove("");
        return names;
    }

    private static void addSpellings(Set<String> names, String name) {
        names.add(name);
        names.add(name.replace('_', '-'));
    }
}
