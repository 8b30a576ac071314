package io.github.smarty4j.internal.compiler.syntax;

import io.github.smarty4j.internal.compiler.tree.Expr.BinaryOperator;
import io.github.smarty4j.internal.text.Ascii;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The infix operators with their spellings and PHP's precedence. A longer symbol comes before its own prefix. */
enum Infix {
    XOR(BinaryOperator.XOR, Level.XOR, "xor"),
    COALESCE(BinaryOperator.COALESCE, Level.COALESCE, "??"),
    OR(BinaryOperator.OR, Level.OR, "||", "or"),
    AND(BinaryOperator.AND, Level.AND, "&&", "and"),
    BIT_XOR(BinaryOperator.BIT_XOR, Level.BIT_XOR, "^"),
    BIT_AND(BinaryOperator.BIT_AND, Level.BIT_AND, "&"),
    IDENTICAL(BinaryOperator.IDENTICAL, Level.EQUALITY, "==="),
    NOT_IDENTICAL(BinaryOperator.NOT_IDENTICAL, Level.EQUALITY, "!=="),
    EQUAL(BinaryOperator.EQUAL, Level.EQUALITY, "==", "eq"),
    NOT_EQUAL(BinaryOperator.NOT_EQUAL, Level.EQUALITY, "!=", "<>", "ne", "neq"),
    LESS_OR_EQUAL(BinaryOperator.LESS_OR_EQUAL, Level.ORDER, "<=", "le", "lte"),
    GREATER_OR_EQUAL(BinaryOperator.GREATER_OR_EQUAL, Level.ORDER, ">=", "ge", "gte"),
    LESS(BinaryOperator.LESS, Level.ORDER, "<", "lt"),
    GREATER(BinaryOperator.GREATER, Level.ORDER, ">", "gt"),
    MATCHES(BinaryOperator.MATCHES, Level.TEST, "matches"),
    ADD(BinaryOperator.ADD, Level.SUM, "+"),
    SUBTRACT(BinaryOperator.SUBTRACT, Level.SUM, "-"),
    POWER(BinaryOperator.POWER, Level.POWER, "**"),
    MULTIPLY(BinaryOperator.MULTIPLY, Level.PRODUCT, "*"),
    DIVIDE(BinaryOperator.DIVIDE, Level.PRODUCT, "/"),
    MODULO(BinaryOperator.MODULO, Level.PRODUCT, "%", "mod");

    /** How tightly operators bind, loosest first. */
    enum Level {
        XOR,
        TERNARY,
        COALESCE,
        OR,
        AND,
        BIT_XOR,
        BIT_AND,
        EQUALITY,
        ORDER,
        TEST,
        SUM,
        PRODUCT,
        POWER;

        boolean isLooserThan(Level other) {
            return compareTo(other) < 0;
        }

        /** The loosest level of an operator in the right operand. */
        Level right() {
            return switch (this) {
                case XOR -> TERNARY;
                case TERNARY, COALESCE -> COALESCE;
                case OR -> AND;
                case AND -> BIT_XOR;
                case BIT_XOR -> BIT_AND;
                case BIT_AND -> EQUALITY;
                case EQUALITY -> ORDER;
                case ORDER -> TEST;
                case TEST -> SUM;
                case SUM -> PRODUCT;
                case PRODUCT, POWER -> POWER;
            };
        }
    }

    private static final Infix[] ALL = values();

    final BinaryOperator operator;
    final Level level;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> spellings;

    Infix(BinaryOperator operator, Level level, String... spellings) {
        this.operator = operator;
        this.level = level;
        this.spellings = List.of(spellings);
    }

    /** Takes the next operator with the white space around it, or else returns null and stays in place. */
    static @Nullable Infix take(SourceCursor in) {
        int start = in.afterSpace(in.offset());
        char first = in.charAt(start);
        if (in.closesAt(start) || ((first == '+' || first == '-') && in.charAt(start + 1) == first)) {
            return null;
        }
        for (Infix infix : ALL) {
            for (String spelling : infix.spellings) {
                if (Ascii.isLetter(spelling.charAt(0))
                        ? takeWord(in, start, spelling)
                        : spelling.charAt(0) == first && in.takeSpaced(spelling)) {
                    return infix;
                }
            }
        }
        return null;
    }

    /** A word at the very end of a tag is an attribute, as it has no right operand. */
    private static boolean takeWord(SourceCursor in, int start, String word) {
        return in.isKeyword(start, word) && !in.closesAt(in.afterSpace(start + word.length())) && in.takeKeyword(word);
    }
}
