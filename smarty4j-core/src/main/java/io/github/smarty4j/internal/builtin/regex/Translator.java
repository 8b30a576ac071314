package io.github.smarty4j.internal.builtin.regex;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites a PCRE pattern in the JDK's syntax. Anchors, sets and flags are spelt out wherever the two differ, and every
 * literal is escaped, so nothing passes through with a meaning that only the JDK gives it.
 */
final class Translator {
    private static final int DEEPEST = 250;
    private static final int MOST_REPEATS = 65_535;
    private static final int VARIES = -1;
    private static final String NAME = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_" + PatternCursor.DIGITS;

    /**
     * Always matches, and is counted by {@link MeteredText}. It stands in every branch that can match without reading,
     * since a pattern could otherwise backtrack among such branches for ever, unseen.
     */
    private static final String TICK = "(?=)";

    private enum AtomShape {
        /** One character, written so that it can stand in a class. */
        SET,
        REPEATABLE,
        FIXED
    }

    /** A translated piece, whether it can match nothing, and how many characters it always takes, or {@link #VARIES}. */
    private record Piece(String java, AtomShape shape, boolean optional, long width) {
        static Piece set(String java) {
            return new Piece(java, AtomShape.SET, false, 1);
        }

        static Piece assertion(String java) {
            return new Piece(java, AtomShape.FIXED, true, 0);
        }
    }

    private final Delimited source;
    private final PatternCursor in;
    private final CharacterSets sets;
    private Groups groups = new Groups();

    /** Known on a second reading, which a pattern with back references needs as they can point forward. */
    private @Nullable Groups allGroups;

    private boolean hasReferences;
    private String flags;
    private boolean quoting;
    private int depth;

    Translator(Delimited source) {
        this.source = source;
        in = new PatternCursor(source.body());
        sets = new CharacterSets(in, source.has('u'));
        flags = source.flags();
    }

    String translate() {
        String java = whole();
        if (hasReferences) {
            allGroups = groups;
            groups = new Groups();
            java = whole();
        }
        return source.has('i') ? "(?i)" + java : java;
    }

    Groups groups() {
        return groups;
    }

    private String whole() {
        in.moveTo(0);
        flags = source.flags();
        quoting = false;
        Piece pattern = union(branches());
        if (!in.atEnd()) {
            throw in.malformed("a ) has no partner");
        }
        return pattern.java();
    }

    private boolean on(char flag) {
        return flags.indexOf(flag) >= 0;
    }

    private List<Piece> branches() {
        List<Piece> branches = new ArrayList<>();
        do {
            branches.add(sequence());
        } while (in.accept("|"));
        return branches;
    }

    /** A choice of single characters becomes a class, which the JDK can repeat without using its stack. */
    private static Piece union(List<Piece> branches) {
        if (branches.size() == 1) {
            return branches.get(0);
        }
        List<String> parts = new ArrayList<>();
        boolean allSets = true;
        boolean optional = false;
        long width = branches.get(0).width();
        for (Piece branch : branches) {
            parts.add(branch.java());
            allSets &= branch.shape() == AtomShape.SET;
            optional |= branch.optional();
            width = branch.width() == width ? width : VARIES;
        }
        return allSets
                ? Piece.set("[" + String.join("", parts) + "]")
                : new Piece(String.join("|", parts), AtomShape.FIXED, optional, width);
    }

    private Piece sequence() {
        StringBuilder java = new StringBuilder();
        Piece only = null;
        boolean optional = true;
        long width = 0;
        for (skipIgnored(); !in.atEnd() && (quoting || !in.seesOneOf("|)")); skipIgnored()) {
            Piece piece = repeated(atom());
            only = java.length() == 0 ? piece : null;
            java.append(piece.java());
            optional &= piece.optional();
            width = width == VARIES || piece.width() == VARIES ? VARIES : width + piece.width();
        }
        return only != null && only.shape() == AtomShape.SET
                ? only
                : new Piece(optional ? TICK + java : java.toString(), AtomShape.FIXED, optional, width);
    }

    /** Skips comments, the marks {@code \Q} and {@code \E}, and white space under the {@code x} flag. */
    private void skipIgnored() {
        int before;
        do {
            before = in.position();
            if (in.accept("\\E")) {
                quoting = false;
            } else if (quoting) {
                return;
            } else if (in.accept("\\Q")) {
                quoting = true;
            } else if (in.accept("(?#")) {
                in.through(")");
            } else if (on('x') && in.accept("#")) {
                while (!in.atEnd() && !in.accept("\n")) {
                    in.next("a comment");
                }
            } else if (on('x')) {
                in.skipWhile(PatternCursor.SPACES + "\u0085");
            }
        } while (in.position() > before);
    }

    private Piece repeated(Piece piece) {
        skipIgnored();
        int[] bounds = quoting ? null : bounds();
        if (bounds == null) {
            return piece;
        }
        if (piece.shape() == AtomShape.FIXED) {
            throw in.malformed("a quantifier follows something that cannot repeat");
        }
        int least = bounds[0];
        int most = bounds[1];
        skipIgnored();
        String greed = !quoting && in.accept("+") ? "+" : (!quoting && in.accept("?")) != on('U') ? "?" : "";
        String count = most != VARIES
                ? "{" + least + "," + most + "}"
                : least == 0 ? "*" : least == 1 ? "+" : "{" + least + ",}";
        long width = piece.width() * least;
        boolean fixed = piece.width() == 0 || (least == most && piece.width() > 0 && width <= MOST_REPEATS);
        return new Piece(
                piece.java() + count + greed, AtomShape.FIXED, piece.optional() || least == 0, fixed ? width : VARIES);
    }

    /** Reads a quantifier's least and most, if one is next. A brace that starts none is an ordinary character. */
    private int @Nullable [] bounds() {
        if (in.seesOneOf("*+?")) {
            int sign = in.next("a quantifier");
            return new int[] {sign == '+' ? 1 : 0, sign == '?' ? 1 : VARIES};
        }
        int start = in.position();
        String least = in.accept("{") ? in.skipWhile(PatternCursor.DIGITS) : "";
        String most = in.accept(",") ? in.skipWhile(PatternCursor.DIGITS) : least;
        if (least.isEmpty() || !in.accept("}")) {
            in.moveTo(start);
            return null;
        }
        int[] bounds = {in.number(least, 10, MOST_REPEATS), most.isEmpty() ? VARIES : in.number(most, 10, MOST_REPEATS)
        };
        if (bounds[1] != VARIES && bounds[1] < bounds[0]) {
            throw in.malformed("a quantifier's numbers are out of order");
        }
        return bounds;
    }

    private Piece atom() {
        if (!quoting && bounds() != null) {
            throw in.malformed("a quantifier has nothing to repeat");
        }
        int c = in.next("a character");
        return switch (quoting ? 0 : c) {
            case '(' -> group();
            case '[' -> bracket();
            case '\\' -> escape();
            case '.' -> Piece.set(on('s') ? sets.any() : "[^\\n]");
            case '^' -> Piece.assertion(on('m') ? "(?:\\A|(?<=\\n)(?!\\z))" : "\\A");
            case '$' -> Piece.assertion(on('m') ? "(?![^\\n])" : on('D') ? "\\z" : "(?=\\n?\\z)");
            default -> Piece.set(CharacterSets.literal(c));
        };
    }

    private Piece bracket() {
        if (in.accept("[:<:]]")) {
            return Piece.assertion(boundary(true) + "(?=" + sets.word() + ")");
        }
        if (in.accept("[:>:]]")) {
            return Piece.assertion(boundary(true) + "(?<=" + sets.word() + ")");
        }
        return Piece.set(sets.bracketed());
    }

    private Piece escape() {
        boolean property = in.seesOneOf("pP");
        String set = sets.escapedSet();
        if (set != null) {
            // In PCRE, \p{Lu} means capitals even under the i flag.
            return property && on('i')
                    ? new Piece("(?-i:" + set + ")", AtomShape.REPEATABLE, false, 1)
                    : Piece.set(set);
        }
        int start = in.position();
        String digits = in.sees("0") ? "" : in.skipWhile(PatternCursor.DIGITS, 6);
        if (!digits.isEmpty()
                && (digits.length() == 1 || digits.charAt(0) >= '8' || Integer.parseInt(digits) <= groups.count())) {
            return reference(digits);
        }
        in.moveTo(start);
        int letter = in.next("the character after \\");
        return switch (letter) {
            case 'A', 'G', 'z' -> Piece.assertion("\\" + (char) letter);
            case 'Z' -> Piece.assertion("(?=\\n?\\z)");
            case 'b', 'B' -> Piece.assertion(boundary(letter == 'b'));
            case 'N' -> Piece.set("[^\\n]");
            case 'R' -> new Piece("(?>\\r\\n|\\v)", AtomShape.REPEATABLE, false, VARIES);
            case 'X' -> new Piece("\\X", AtomShape.REPEATABLE, false, VARIES);
            case 'K' -> {
                groups.addReset();
                yield Piece.assertion("()");
            }
            case 'g' -> numberedReference();
            case 'k' -> reference(name(in.accept("<") ? ">" : in.accept("{") ? "}" : in.accept("'") ? "'" : "<"));
            default -> {
                in.moveTo(start);
                yield Piece.set(CharacterSets.literal(sets.escapedCharacter()));
            }
        };
    }

    /** The JDK's own {@code \b} has another idea of a word, which also changes between its versions. */
    private String boundary(boolean present) {
        String word = sets.word();
        return "(?:(?<=" + word + (present ? ")(?!" : ")(?=") + word + ")|(?<!" + word + (present ? ")(?=" : ")(?!")
                + word + "))";
    }

    private Piece numberedReference() {
        if (in.seesOneOf("<'")) {
            throw PatternCursor.unsupported("recursion and subroutine calls");
        }
        String target = in.accept("{") ? in.through("}") : in.skipWhile("+-", 1) + in.skipWhile(PatternCursor.DIGITS);
        if (!target.startsWith("-") && !target.startsWith("+")) {
            return reference(target);
        }
        int distance = in.number(target.substring(1), 10, MOST_REPEATS);
        int number = target.startsWith("-") ? groups.count() + 1 - distance : groups.count() + distance;
        return reference(Integer.toString(distance == 0 ? 0 : Math.max(number, 0)));
    }

    /** A back reference to a group, by its number or its name. */
    private Piece reference(String target) {
        hasReferences = true;
        if (allGroups == null) {
            return new Piece(TICK, AtomShape.REPEATABLE, true, VARIES);
        }
        int number = target.isEmpty() || Character.isDigit(target.charAt(0))
                ? in.number(target, 10, MOST_REPEATS)
                : allGroups.named(target);
        if (number == 0 || number > allGroups.count()) {
            throw in.malformed("a back reference has no group");
        }
        int inJava = allGroups.inJava(number);
        if (inJava > 9 && number > groups.count()) {
            throw PatternCursor.unsupported("a reference forward to a group after the ninth");
        }
        return new Piece("(?:" + TICK + "\\" + inJava + ")", AtomShape.REPEATABLE, true, VARIES);
    }

    private String name(String end) {
        String name = in.skipWhile(NAME);
        if (name.isEmpty() || Character.isDigit(name.charAt(0)) || !in.accept(end)) {
            throw in.malformed("a group's name is invalid");
        }
        return name;
    }

    private Piece group() {
        if (in.accept("*")) {
            throw in.seesOneOf(NAME + ":")
                    ? PatternCursor.unsupported("verbs such as (*SKIP)")
                    : in.malformed("a quantifier has nothing to repeat");
        }
        if (!in.accept("?")) {
            return on('n') ? enclosed("(?:", flags) : capture(null);
        }
        for (String kind : List.of(">", "=", "!", "<=", "<!")) {
            if (in.accept(kind)) {
                return enclosed("(?" + kind, flags);
            }
        }
        if (in.accept("<") || in.accept("P<")) {
            return capture(name(">"));
        }
        if (in.accept("'")) {
            return capture(name("'"));
        }
        if (in.accept("P=")) {
            return reference(name(")"));
        }
        if (in.seesOneOf("(|")) {
            throw PatternCursor.unsupported(in.sees("(") ? "conditional groups" : "branch reset groups");
        }
        return withFlags();
    }

    private Piece capture(@Nullable String name) {
        if (!groups.add(name) && !on('J')) {
            throw in.malformed("two groups have the same name");
        }
        return enclosed("(", flags);
    }

    /** Reads {@code i-s)}, which holds to the end of the enclosing group, or {@code i-s:…)}, which may name no flag. */
    private Piece withFlags() {
        String cleared = in.accept("^") ? "imnsx" : "";
        String added = in.skipWhile("imnsxJU");
        String removed = cleared.isEmpty() && in.accept("-") ? in.skipWhile("imnsxJU") : "";
        if (added.isEmpty() && (in.seesOneOf("R&+" + PatternCursor.DIGITS) || in.sees("P>"))) {
            throw PatternCursor.unsupported("recursion and subroutine calls");
        }
        StringBuilder changed = new StringBuilder();
        for (char flag : "imnsxJUD".toCharArray()) {
            if (removed.indexOf(flag) < 0 && (added.indexOf(flag) >= 0 || (on(flag) && cleared.indexOf(flag) < 0))) {
                changed.append(flag);
            }
        }
        boolean anyCase = changed.indexOf("i") >= 0;
        if (in.accept(":")) {
            return enclosed(anyCase == on('i') ? "(?:" : anyCase ? "(?i:" : "(?-i:", changed.toString());
        }
        if (!in.accept(")")) {
            throw in.malformed("(? is followed by an unknown character");
        }
        flags = changed.toString();
        return Piece.assertion(anyCase ? "(?i)" : "(?-i)");
    }

    private Piece enclosed(String opening, String innerFlags) {
        if (++depth > DEEPEST) {
            throw in.malformed("groups are nested more than " + DEEPEST + " deep");
        }
        String outerFlags = flags;
        flags = innerFlags;
        List<Piece> branches = branches();
        flags = outerFlags;
        depth--;
        if (!in.accept(")")) {
            throw in.malformed("a closing ) is missing");
        }
        for (Piece branch : branches) {
            if (opening.startsWith("(?<") && (branch.width() == VARIES || branch.width() > MOST_REPEATS)) {
                throw in.malformed("a look-behind must have a fixed length");
            }
        }
        Piece inner = union(branches);
        if (opening.equals("(?:") && inner.shape() == AtomShape.SET) {
            return inner;
        }
        boolean looksAround = opening.endsWith("=") || opening.endsWith("!");
        return new Piece(
                opening + inner.java() + ")",
                AtomShape.REPEATABLE,
                looksAround || inner.optional(),
                looksAround ? 0 : inner.width());
    }
}
