package io.github.smarty4j.internal.feature.escape.print;

import io.github.smarty4j.value.Values;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Values in CSV. A spreadsheet takes a cell that begins with an apostrophe for text. */
public final class Cells {
    /** Which of the first three separates cells depends on the reader. */
    public static final String SEPARATORS = ",;\t\n\r";

    private static final Pattern FORMULA = Pattern.compile("[\\s\\h\\p{Cntrl}]*+[-=+@\uFF1D\uFF0B\uFF0D\uFF20]|[\t\r]");
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d[\\d.,]*+(?:[eE][-+]?\\d++)?");
    private static final Pattern LATER_FORMULA = Pattern.compile("([,;\t\n\r])(?=[\\s\"]*+[-=+@])");
    private static final Pattern SPECIAL = Pattern.compile("[\"" + SEPARATORS + "]");

    private Cells() {}

    static String escape(Spot spot, @Nullable Object value) {
        String text = Values.string(value);
        return switch (spot) {
            case CELL -> cell(text);
            case CELL_OR_PART -> cell(LATER_FORMULA.matcher(text).replaceAll("$1'"));
            case CELL_PART -> {
                String part = SPECIAL.matcher(text).replaceAll(" ");
                yield FORMULA.matcher(part).lookingAt() ? "'" + part : part;
            }
            case QUOTED_CELL_START -> asText(text).replace("\"", "\"\"");
            default -> text.replace("\"", "\"\"");
        };
    }

    /** A whole cell, in quotes if it needs them. */
    public static String cell(String text) {
        return SPECIAL.matcher(text).find() ? "\"" + asText(text).replace("\"", "\"\"") + "\"" : asText(text);
    }

    /** Keeps the content of a cell from being a formula. A signed number is none. */
    public static String asText(String text) {
        return FORMULA.matcher(text).lookingAt() && !NUMBER.matcher(text).matches() ? "'" + text : text;
    }
}
