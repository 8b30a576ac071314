package io.github.smarty4j.cli;

import java.util.Collection;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import javax.lang.model.SourceVersion;

/** Makes the Java names of one scope from the names in templates. No two are the same. */
final class Identifiers {
    private final Set<String> taken;

    Identifiers(Collection<String> reserved) {
        this.taken = new HashSet<>(reserved);
    }

    /** Turns {@code max_width} into {@code maxWidth}. */
    String member(String name) {
        return unique(camel(name, false));
    }

    /** Turns {@code app\my_tools} into {@code AppMyTools}. */
    String type(String name) {
        return unique(camel(name, true));
    }

    private String unique(String wanted) {
        String base = SourceVersion.isName(wanted)
                ? wanted
                : SourceVersion.isKeyword(wanted) ? wanted + "Value" : "_" + wanted;
        String name = base;
        // Classes whose names differ only in case are one file on some systems.
        for (int i = 2; taken.contains(name) || !taken.add(name.toLowerCase(Locale.ROOT)); i++) {
            name = base + i;
        }
        return name;
    }

    private static String camel(String name, boolean upper) {
        StringBuilder camel = new StringBuilder();
        for (String part : name.split("[^A-Za-z0-9]+", -1)) {
            String word = part.equals(part.toUpperCase(Locale.ROOT)) ? part.toLowerCase(Locale.ROOT) : part;
            if (!word.isEmpty()) {
                char first = word.charAt(0);
                camel.append(upper || !camel.isEmpty() ? Character.toUpperCase(first) : Character.toLowerCase(first))
                        .append(word, 1, word.length());
            }
        }
        return !camel.isEmpty() ? camel.toString() : upper ? "Unnamed" : "unnamed";
    }
}
