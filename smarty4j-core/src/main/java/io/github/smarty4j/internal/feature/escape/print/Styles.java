package io.github.smarty4j.internal.feature.escape.print;

import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.value.Trusted;
import io.github.smarty4j.value.Values;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Values in CSS. */
final class Styles {
    /** No property takes it as a keyword, so the declaration is dropped. */
    private static final String INERT = "blocked";

    /** They compute a value, and load nothing. */
    private static final Set<String> FUNCTIONS = AttributeKind.words("""
            rgb rgba hsl hsla hwb lab lch oklab oklch color color-mix light-dark calc min max clamp minmax repeat
            fit-content var linear-gradient radial-gradient conic-gradient repeating-linear-gradient translate
            translatex translatey translate3d scale scalex scaley rotate skew skewx skewy matrix cubic-bezier steps
            blur brightness contrast grayscale opacity drop-shadow rect inset circle polygon""");

    /** The families of properties with which an element cannot be put over the rest of a page. */
    private static final Set<String> PROPERTIES = AttributeKind.words("""
            color background border outline display visibility opacity width height min max padding margin font text
            line letter word white vertical float clear overflow cursor list flex grid gap align justify order""");

    private static final Pattern TOKEN = Pattern.compile(
            "\\G(?:([\\w-]*+)\\(|\\)|\"[\\p{L}\\w .-]*+\"|'[\\p{L}\\w .-]*+'|[\\p{L}\\w-]++|[ #%.,+!*/])");
    private static final Pattern DECLARATION = Pattern.compile("\\s*+([a-z]++)[a-z-]*+\\s*+:(.*)");

    private static final Pattern SEMICOLON = Pattern.compile(";");

    private Styles() {}

    static String escape(Spot spot, @Nullable Object value) {
        String text = Values.string(value);
        if (spot == Spot.STYLE_STRING) {
            return withEscapes(text, "*/");
        }
        boolean harmless = value instanceof Trusted.Style
                || isHarmlessValue(text)
                || (spot == Spot.STYLE_DECLARATION && areHarmlessDeclarations(text));
        return harmless ? text : INERT;
    }

    static String url(String url) {
        return withEscapes(url, "() ");
    }

    private static boolean isHarmlessValue(String text) {
        String padded = "*" + text + "*";
        if (!text.isEmpty() && (padded.contains("/*") || padded.contains("*/") || padded.contains("**"))) {
            return false;
        }
        Matcher token = TOKEN.matcher(text);
        int depth = 0;
        int end = 0;
        while (depth >= 0 && token.find()) {
            String function = token.group(1);
            // A bracket without a name is arithmetic, unless something before it makes it a call.
            boolean nested = depth > 0 && (text.charAt(end - 1) == ' ' || text.charAt(end - 1) == '(');
            if (function != null && !(function.isEmpty() ? nested : FUNCTIONS.contains(Ascii.lower(function)))) {
                return false;
            }
            depth += function != null ? 1 : text.charAt(end) == ')' ? -1 : 0;
            end = token.end();
        }
        return depth == 0 && end == text.length();
    }

    static boolean areHarmlessDeclarations(String text) {
        return SEMICOLON.splitAsStream(text).allMatch(one -> one.isBlank() || isHarmlessDeclaration(one));
    }

    private static boolean isHarmlessDeclaration(String text) {
        Matcher declaration = DECLARATION.matcher(text);
        return declaration.matches()
                && PROPERTIES.contains(declaration.group(1))
                && isHarmlessValue(declaration.group(2));
    }

    private static String withEscapes(String text, String others) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean risky = c < ' ' || c == 0x7F || "\\\"'<>&{};".indexOf(c) >= 0 || others.indexOf(c) >= 0;
            out.append(risky ? hex(c) : String.valueOf(c));
        }
        return out.toString();
    }

    static String hex(char c) {
        return "\\" + Integer.toHexString(c) + " ";
    }
}
