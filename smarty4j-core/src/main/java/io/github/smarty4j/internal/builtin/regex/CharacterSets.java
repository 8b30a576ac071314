package io.github.smarty4j.internal.builtin.regex;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Translates whatever matches one character into the JDK's syntax, in a form that is also valid inside a class. */
final class CharacterSets {
    private static final String OCTAL = "01234567";
    private static final String HEX = "0123456789abcdefABCDEF";
    private static final String LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
    private static final String CATEGORIES =
            " C Cc Cf Cn Co Cs L Ll Lm Lo Lt Lu M Mc Me Mn N Nd Nl No P Pc Pd Pe Pf Pi Po Ps S Sc Sk Sm So Z Zl Zp Zs ";
    private static final String UNICODE_SPACE = "\\p{Z}\\t-\\r\\x85\\u180E";
    private static final String UNICODE_WORD = "\\p{L}\\p{N}_";

    private final PatternCursor in;
    private final boolean unicode;

    CharacterSets(PatternCursor in, boolean unicode) {
        this.in = in;
        this.unicode = unicode;
    }

    static String literal(int c) {
        return c < 0x80 && LETTERS.indexOf(c) >= 0 ? Character.toString(c) : "\\x{" + Integer.toHexString(c) + "}";
    }

    String any() {
        return unicode ? "[\\x00-\\x{10FFFF}]" : "[\\x00-\\xFF]";
    }

    String word() {
        return unicode ? set(UNICODE_WORD, false) : "\\w";
    }

    private static String set(String members, boolean negated) {
        return (negated ? "[^" : "[") + members + "]";
    }

    /** Reads what follows a backslash if it names a set, such as {@code \d}; else reads nothing and returns null. */
    @Nullable
    String escapedSet() {
        if (!in.seesOneOf("dDwWsShHvVpP")) {
            return null;
        }
        int letter = in.next("a letter");
        boolean negated = letter < 'a';
        return switch (Character.toLowerCase(letter)) {
            case 'd' -> set(unicode ? "\\p{Nd}" : "0-9", negated);
            case 'w' -> set(unicode ? UNICODE_WORD : "\\w", negated);
            case 's' -> set(unicode ? UNICODE_SPACE : "\\s", negated);
            case 'h' -> set("\\h", negated);
            case 'v' -> set("\\v", negated);
            default -> {
                String name = in.accept("{") ? in.through("}") : Character.toString(in.next("a property"));
                boolean inverted = name.startsWith("^");
                yield set(property(inverted ? name.substring(1) : name), negated != inverted);
            }
        };
    }

    /** PCRE ignores case, spaces, hyphens and underscores in the names of properties. */
    private String property(String written) {
        String name = written.replace(" ", "").replace("-", "").replace("_", "").toLowerCase(Locale.ROOT);
        int category = CATEGORIES.toLowerCase(Locale.ROOT).indexOf(" " + name + " ");
        if (category >= 0) {
            return "\\p{" + CATEGORIES.substring(category + 1, category + 1 + name.length()) + "}";
        }
        return switch (name) {
            case "any" -> any();
            case "l&", "lc" -> "\\p{LC}";
            case "xan" -> "\\p{L}\\p{N}";
            case "xsp", "xps" -> UNICODE_SPACE;
            case "xwd" -> UNICODE_WORD;
            case "alphabetic", "alpha" -> "\\p{IsAlphabetic}";
            case "lowercase", "lower" -> "\\p{IsLowercase}";
            case "uppercase", "upper" -> "\\p{IsUppercase}";
            case "whitespace", "space" -> "\\p{IsWhite_Space}";
            case "ideographic" -> "\\p{IsIdeographic}";
            case "ascii" -> "\\p{ASCII}";
            default -> script(name.substring(Math.max(name.indexOf(':'), name.indexOf('=')) + 1));
        };
    }

    private String script(String name) {
        for (Character.UnicodeScript script : Character.UnicodeScript.values()) {
            if (script.name().replace("_", "").equalsIgnoreCase(name)) {
                return "\\p{sc=" + script.name() + "}";
            }
        }
        if (name.startsWith("emoji") || name.equals("extendedpictographic")) {
            throw PatternCursor.unsupported("emoji properties; use ranges such as [\\x{1F300}-\\x{1FAFF}]");
        }
        try {
            return "\\p{sc=" + Character.UnicodeScript.forName(name).name() + "}";
        } catch (IllegalArgumentException unknown) {
            throw in.malformed("a property is unknown");
        }
    }

    /** Reads what follows a backslash as one character. */
    int escapedCharacter() {
        if (in.seesOneOf(OCTAL)) {
            return code(in.skipWhile(OCTAL, 3), 8);
        }
        int c = in.next("the character after \\");
        return switch (c) {
            case 'a' -> 0x07;
            case 'b' -> '\b';
            case 'e' -> 0x1B;
            case 'f' -> '\f';
            case 'n' -> '\n';
            case 'r' -> '\r';
            case 't' -> '\t';
            case 'c' -> control(in.next("the character after \\c"));
            case 'o' -> code(in.accept("{") ? in.through("}") : "", 8);
            case 'x' -> code(in.accept("{") ? in.through("}") : "0" + in.skipWhile(HEX, 2), 16);
            default -> {
                if (LETTERS.indexOf(c) >= 0) {
                    throw in.malformed("\\" + (char) c + " has no meaning here");
                }
                yield c;
            }
        };
    }

    private int control(int c) {
        if (c < ' ' || c > '~') {
            throw in.malformed("\\c needs a printable ASCII character");
        }
        return Character.toUpperCase(c) ^ 0x40;
    }

    private int code(String digits, int radix) {
        int c = in.number(digits, radix, unicode ? Character.MAX_CODE_POINT : 0xFF);
        if (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE) {
            throw in.malformed("a surrogate is not a character");
        }
        return c;
    }

    /** Reads a class, after its opening bracket. */
    String bracketed() {
        if (posixName() != null) {
            throw in.malformed("a POSIX class belongs inside brackets, as in [[:alpha:]]");
        }
        return new ClassReader().read();
    }

    /** Reads {@code :name:]} if it is next. */
    private @Nullable String posixName() {
        int start = in.position();
        if (in.accept(":")) {
            String name = in.skipWhile("^" + LETTERS);
            if (in.accept(":]")) {
                return name;
            }
        }
        in.moveTo(start);
        return null;
    }

    private String posix(String written) {
        boolean negated = written.startsWith("^");
        String members = switch (negated ? written.substring(1) : written) {
            case "alnum" -> unicode ? "\\p{L}\\p{N}" : "\\p{Alnum}";
            case "alpha" -> unicode ? "\\p{L}" : "\\p{Alpha}";
            case "ascii" -> "\\p{ASCII}";
            case "blank" -> unicode ? "\\h" : "\\p{Blank}";
            case "cntrl" -> unicode ? "\\p{Cc}" : "\\p{Cntrl}";
            case "digit" -> unicode ? "\\p{Nd}" : "0-9";
            case "graph" -> unicode ? "\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Cf}" : "\\p{Graph}";
            case "lower" -> unicode ? "\\p{Ll}" : "a-z";
            case "print" -> unicode ? "\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Cf}\\p{Zs}" : "\\p{Print}";
            case "punct" -> unicode ? "\\p{P}\\p{Punct}" : "\\p{Punct}";
            case "space" -> unicode ? UNICODE_SPACE : "\\s";
            case "upper" -> unicode ? "\\p{Lu}" : "A-Z";
            case "word" -> unicode ? UNICODE_WORD : "\\w";
            case "xdigit" -> "\\p{XDigit}";
            default -> throw in.malformed("a POSIX class is unknown");
        };
        return set(members, negated);
    }

    /** The members of one class. */
    private final class ClassReader {
        private static final int NONE = -1;

        private final StringBuilder members = new StringBuilder();
        private boolean quoting;

        String read() {
            boolean negated = in.accept("^");
            skipQuoteMarks();
            do {
                member();
            } while (quoting || !in.accept("]"));
            return set(members.toString(), negated);
        }

        private void member() {
            int first = character();
            if (quoting || !in.sees("-") || in.sees("-]")) {
                members.append(first == NONE ? "" : literal(first));
                return;
            }
            in.accept("-");
            skipQuoteMarks();
            int last = character();
            if (first == NONE || last < first) {
                throw in.malformed("a range in a class is invalid");
            }
            members.append(literal(first)).append('-').append(literal(last));
        }

        /** Reads one character, or else adds a named set to the members and returns {@link #NONE}. */
        private int character() {
            int c = in.next("a closing ]");
            String named = null;
            if (!quoting && c == '[') {
                String name = posixName();
                named = name == null ? null : posix(name);
            } else if (!quoting && c == '\\') {
                named = escapedSet();
                c = named == null ? escapedCharacter() : c;
            }
            skipQuoteMarks();
            members.append(named == null ? "" : named);
            return named == null ? c : NONE;
        }

        private void skipQuoteMarks() {
            while (in.sees("\\E") || (!quoting && in.sees("\\Q"))) {
                quoting = in.sees("\\Q");
                in.moveTo(in.position() + 2);
            }
        }
    }
}
