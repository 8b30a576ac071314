package io.github.smarty4j.internal.runtime;

import io.github.smarty4j.internal.text.WrittenText;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is fixed about one {@code {attrs}} tag. */
public final class AttributeSite {
    /** Null where the value is an array of attributes. */
    final @Nullable String[] names;

    final Map<String, WrittenText> texts;

    /** The distinct names that the tag starts with, if at most one array follows them; otherwise null. */
    final String @Nullable [] defaults;

    /** For each of those, its text if that is written out. */
    final @Nullable WrittenText[] defaultTexts;

    /** Takes the name of each argument, and the values that are written out. */
    public AttributeSite(List<@Nullable String> names, Map<String, WrittenText> texts) {
        this.names = names.toArray(new String[0]);
        this.texts = texts;
        Set<String> first = new LinkedHashSet<>();
        for (String name : names) {
            if (name == null || !first.add(name)) {
                break;
            }
        }
        int rest = names.size() - first.size();
        boolean simple =
                (rest == 0 || (rest == 1 && names.get(first.size()) == null)) && first.containsAll(texts.keySet());
        this.defaults = simple ? first.toArray(new String[0]) : null;
        this.defaultTexts = new WrittenText[first.size()];
        for (int i = 0; i < defaultTexts.length; i++) {
            defaultTexts[i] = texts.get(names.get(i));
        }
    }
}
