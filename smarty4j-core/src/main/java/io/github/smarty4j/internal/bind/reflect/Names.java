package io.github.smarty4j.internal.bind.reflect;

import java.util.Locale;

/** Matches the spellings of one name in templates and in Java. */
public final class Names {
    private Names() {}

    /** Returns what {@code first_name}, {@code first-name}, {@code firstName} and {@code FirstName} have in common. */
    public static String fold(String name) {
        return name.replace("_", "").replace("-", "").toLowerCase(Locale.ROOT);
    }

    /** Turns {@code maxWidth} into {@code max_width}. */
    public static String snake(String name) {
        StringBuilder snake = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (i > 0 && Character.isUpperCase(c) && Character.isLowerCase(name.charAt(i - 1))) {
                snake.append('_');
            }
            snake.append(Character.toLowerCase(c));
        }
        return snake.toString();
    }

    /** The length of the {@code get} or {@code is} that starts a name, which may be in PascalCase; or 0. */
    public static int getterPrefix(String name) {
        if (name.startsWith("get") || name.startsWith("Get")) {
            return 3;
        }
        return name.startsWith("is") || name.startsWith("Is") ? 2 : 0;
    }

    /** A method's name in the source: Kotlin adds a hash where a value class is taken or returned. */
    public static String unmangled(String name) {
        int dash = name.indexOf('-');
        return dash < 0 || name.startsWith("-impl", dash) ? name : name.substring(0, dash);
    }

    public static boolean isPrivate(String name) {
        return name.startsWith("_");
    }

    /** Drops the leading backslash, with or without which PHP names the same class. */
    public static String unqualified(String alias) {
        return alias.startsWith("\\") ? alias.substring(1) : alias;
    }
}
