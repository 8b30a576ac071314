package io.github.smarty4j.internal.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Finds out whether a page names a class in a {@code @model} comment. */
public final class DeclaredModels {
    private static final Pattern MODEL = Pattern.compile("@model[ \\t]+([\\p{L}\\p{N}_.$]+)");

    private DeclaredModels() {}

    /** Looks in the page and in what it extends, as a theme's version of a page may only override a block. */
    public static boolean includes(Host host, CompiledTemplate page, Class<?> type) {
        String wanted = type.getName().replace('$', '.');
        List<CompiledTemplate> lineage = new ArrayList<>(List.of(page));
        for (int i = 0; i < lineage.size(); i++) {
            CompiledTemplate unit = lineage.get(i);
            String text = unit.text();
            if (text.contains("@model")
                    && MODEL.matcher(text)
                            .results()
                            .anyMatch(found -> found.group(1).replace('$', '.').equals(wanted))) {
                return true;
            }
            for (CompiledTemplate.Reference reference : unit.references) {
                CompiledTemplate parent = reference.extending() && reference.name() != null
                        ? host.template(reference.name(), unit, true)
                        : null;
                if (parent != null && !lineage.contains(parent)) {
                    lineage.add(parent);
                }
            }
        }
        return false;
    }
}
