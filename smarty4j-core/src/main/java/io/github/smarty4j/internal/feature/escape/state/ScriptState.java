package io.github.smarty4j.internal.feature.escape.state;

import io.github.smarty4j.internal.feature.escape.print.Escaper;
import io.github.smarty4j.internal.feature.escape.print.Spot;
import io.github.smarty4j.internal.text.Ascii;
import java.util.List;
import java.util.Set;

/**
 * In JavaScript or JSON.
 *
 * @param operand whether a value comes next, so that a slash begins a regular expression
 * @param word the token so far, as far as it matters; in a string, a backslash that is still open
 * @param nesting the brackets that are open since the outermost substitution ({@code $}) or condition ({@code c})
 */
public record ScriptState(Step step, boolean operand, String word, String nesting) implements State {
    public static final State START = new ScriptState(Step.CODE, true, "", "");

    private static final int DEEPEST = 64;
    private static final String NAME = "x";
    private static final String NAME_WITH_UNDERSCORE = "_";
    private static final String BEFORE_CONDITION = "(";
    private static final String BEFORE_DECLARED = "=";
    private static final Set<String> DECLARING = Set.of("var", "let", "const", "function", BEFORE_DECLARED);
    private static final String BACKSLASH = "\\";
    private static final List<String> CONDITIONS = List.of("if", "while", "for", "with");
    private static final List<String> KEYWORDS = List.of(
            "if",
            "while",
            "for",
            "with",
            "return",
            "typeof",
            "instanceof",
            "in",
            "of",
            "new",
            "delete",
            "void",
            "throw",
            "case",
            "do",
            "else",
            "yield",
            "var",
            "let",
            "const",
            "function",
            "await");

    /** What is being read. */
    public enum Step {
        CODE,
        SLASH,
        SINGLE,
        DOUBLE,
        TEMPLATE,
        PATTERN,
        CLASS,
        LINE_COMMENT,
        BLOCK_COMMENT
    }

    private ScriptState at(Step other, String read) {
        return other == step && read.equals(word) ? this : new ScriptState(other, operand, read, nesting);
    }

    private State enter(Step other) {
        return new ScriptState(other, false, "", nesting);
    }

    private State code(boolean valueNext, String read) {
        return new ScriptState(Step.CODE, valueNext, read, nesting);
    }

    private State nested(Step other, boolean valueNext, String open) {
        return open.length() > DEEPEST ? FixedState.LOST : new ScriptState(other, valueNext, "", open);
    }

    @Override
    public State next(char c) {
        boolean endsLine = c == '\n' || c == '\r' || c == '\u2028' || c == '\u2029';
        return switch (step) {
            case CODE -> inCode(c);
            case SLASH -> {
                if (c == '/' || c == '*') {
                    yield at(c == '/' ? Step.LINE_COMMENT : Step.BLOCK_COMMENT, "");
                }
                yield afterSlash().next(c);
            }
            case LINE_COMMENT -> endsLine ? at(Step.CODE, "") : this;
            case BLOCK_COMMENT -> c == '/' && word.equals("*") ? at(Step.CODE, "") : at(step, c == '*' ? "*" : "");
            default -> inLiteral(c);
        };
    }

    private State afterSlash() {
        return operand ? enter(Step.PATTERN) : code(true, "");
    }

    private State inLiteral(char c) {
        if (word.equals(BACKSLASH) || c == '\\') {
            return at(step, word.equals(BACKSLASH) ? "" : BACKSLASH);
        }
        return switch (step) {
            case SINGLE -> c == '\'' ? code(false, "") : this;
            case DOUBLE -> c == '"' ? code(false, "") : this;
            case PATTERN -> c == '/' || c == '\n' ? code(false, "") : c == '[' ? enter(Step.CLASS) : this;
            case CLASS -> c == ']' ? enter(Step.PATTERN) : this;
            default -> {
                if (c == '{' && word.equals("$")) {
                    yield nested(Step.CODE, true, nesting + '$');
                }
                yield c == '`' ? code(false, "") : at(step, c == '$' ? "$" : "");
            }
        };
    }

    private State inCode(char c) {
        if (c <= ' ' || Character.isSpaceChar(c) || c == '\uFEFF') {
            return at(
                    step,
                    DECLARING.contains(word)
                            ? BEFORE_DECLARED
                            : isBeforeCondition() ? BEFORE_CONDITION : word.equals(".") ? word : "");
        } else if (Ascii.isWord(c) || c == '$' || c > 0x7F) {
            String read = isInName() || word.equals(".") ? word + c : String.valueOf(c);
            return code(KEYWORDS.contains(read), beginsKeyword(read) ? read : c == '_' ? NAME_WITH_UNDERSCORE : NAME);
        }
        return switch (c) {
            case '\'' -> enter(Step.SINGLE);
            case '"' -> enter(Step.DOUBLE);
            case '`' -> enter(Step.TEMPLATE);
            case '/' -> at(Step.SLASH, "");
            case '(', '{' -> {
                boolean condition = c == '(' && isBeforeCondition();
                yield nested(step, true, condition ? nesting + 'c' : nesting.isEmpty() ? nesting : nesting + c);
            }
            case ')', '}' -> close(c);
            case ']' -> code(false, "");
            case '.' -> code(false, word.startsWith(".") ? ".." : ".");
            case '<' -> code(true, "<");
            case '!' -> code(true, word.equals("<") ? "<!" : "");
            case '+', '-' -> sign(c);
            default -> code(true, "");
        };
    }

    private static boolean beginsKeyword(String read) {
        for (String keyword : KEYWORDS) {
            if (keyword.startsWith(read)) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether the name of a member comes next. */
    public boolean isAfterDot() {
        return step == Step.CODE && word.equals(".");
    }

    private boolean isInName() {
        return !word.isEmpty() && Ascii.isWord(word.charAt(0));
    }

    private boolean isBeforeCondition() {
        return word.equals(BEFORE_CONDITION) || CONDITIONS.contains(word);
    }

    private State close(char c) {
        char open = nesting.isEmpty() ? ' ' : nesting.charAt(nesting.length() - 1);
        String rest = nesting.isEmpty() ? nesting : nesting.substring(0, nesting.length() - 1);
        return open == '$' ? nested(Step.TEMPLATE, false, rest) : nested(step, c == '}' || open == 'c', rest);
    }

    private State sign(char c) {
        String read = word + c;
        if (read.equals("<!--")) {
            return at(Step.LINE_COMMENT, "");
        } else if (read.equals("++") || read.equals("--")) {
            return code(false, "");
        }
        return code(true, read.equals("<!-") ? read : String.valueOf(c));
    }

    @Override
    public Escaper escaper() {
        return switch (step) {
            case CODE -> {
                if (word.equals(BEFORE_DECLARED)) {
                    yield Escaper.of(Spot.SCRIPT_DECLARED);
                } else if (isInName() && !operand) {
                    yield Escaper.of(word.equals(NAME_WITH_UNDERSCORE) ? Spot.SCRIPT_SUFFIX : Spot.SCRIPT_NAME);
                }
                Escaper value = Escaper.of(Spot.SCRIPT_VALUE);
                yield isInName() || word.endsWith("-") ? value.apart() : value;
            }
            case SLASH -> afterSlash().escaper();
            case SINGLE, DOUBLE, TEMPLATE -> Escaper.of(Spot.SCRIPT_STRING);
            case PATTERN -> Escaper.of(Spot.SCRIPT_PATTERN);
            case CLASS -> Escaper.of(Spot.SCRIPT_CLASS);
            case LINE_COMMENT, BLOCK_COMMENT -> Escaper.of(Spot.SCRIPT_COMMENT);
        };
    }

    @Override
    public List<State> afterValue() {
        return switch (step) {
            case CODE -> {
                boolean inName = word.equals(BEFORE_DECLARED) || (isInName() && !operand);
                yield List.of(code(false, !inName ? "" : word.equals(NAME_WITH_UNDERSCORE) ? word : NAME));
            }
            case SLASH -> afterSlash().afterValue();
            default -> List.of(this, at(step, ""));
        };
    }

    @Override
    public List<State> afterPart() {
        return step == Step.CODE ? List.of(code(true, ""), code(false, "")) : afterValue();
    }

    @Override
    public State settled() {
        return step == Step.CODE ? at(step, "") : this;
    }
}
