package io.github.smarty4j.internal.feature.gettext;

import io.github.smarty4j.internal.source.Decoder;
import io.github.smarty4j.internal.text.Ascii;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A {@code Plural-Forms} rule: an expression of C over an unsigned {@code n}. */
final class PluralRule {
    static final PluralRule ENGLISH = new PluralRule(2, n -> n == 1 ? 0 : 1);

    /** The longest real rules have some 300 characters. With this bound, recursion is bounded too. */
    private static final int LONGEST = 1000;

    private static final int DEEPEST = 50;

    /** The binary operators, from the loosest to the tightest. */
    private static final List<List<String>> LEVELS = List.of(
            List.of("||"),
            List.of("&&"),
            List.of("==", "!="),
            List.of("<=", ">=", "<", ">"),
            List.of("+", "-"),
            List.of("*", "/", "%"));

    private final long forms;
    private final LongUnaryOperator expression;

    private PluralRule(long forms, LongUnaryOperator expression) {
        this.forms = forms;
        this.expression = expression;
    }

    /**
     * Reads {@code nplurals=2; plural=n != 1;}.
     *
     * @throws IllegalArgumentException if it is malformed
     */
    static PluralRule parse(String text) {
        if (text.length() > LONGEST) {
            throw new IllegalArgumentException("Plural-Forms is longer than " + LONGEST + " characters");
        }
        return new RuleParser(text).rule();
    }

    /** Chooses a form. As in GNU's library, a result out of range is the first. */
    int form(long count) {
        long form = expression.applyAsLong(count);
        return form >= 0 && form < Math.min(forms, Integer.MAX_VALUE) ? (int) form : 0;
    }

    private static long apply(String operator, long a, long b) {
        return switch (operator) {
            case "+" -> a + b;
            case "-" -> a - b;
            case "*" -> a * b;
            case "/" -> b == 0 ? 0 : Long.divideUnsigned(a, b);
            case "%" -> b == 0 ? 0 : Long.remainderUnsigned(a, b);
            default -> holds(operator, a, b) ? 1 : 0;
        };
    }

    private static boolean holds(String operator, long a, long b) {
        int order = Long.compareUnsigned(a, b);
        return switch (operator) {
            case "||" -> a != 0 || b != 0;
            case "&&" -> a != 0 && b != 0;
            case "==" -> order == 0;
            case "!=" -> order != 0;
            case "<=" -> order <= 0;
            case ">=" -> order >= 0;
            case "<" -> order < 0;
            default -> order > 0;
        };
    }

    private static final class RuleParser {
        private final String text;
        private int at;
        private int depth;

        RuleParser(String text) {
            this.text = text;
        }

        PluralRule rule() {
            seek("nplurals");
            long forms = number();
            seek("plural");
            LongUnaryOperator expression = conditional();
            if (!accept(";") && at < text.length()) {
                throw expected("an operator or ';'");
            }
            return new PluralRule(forms, expression);
        }

        /** As in GNU's library, the two settings may stand in either order, with anything between them. */
        private void seek(String setting) {
            Matcher found = Pattern.compile("\\b" + setting + "\\h*=").matcher(text);
            if (!found.find()) {
                throw new IllegalArgumentException("expected '" + setting + "=' in Plural-Forms");
            }
            at = found.end();
        }

        private LongUnaryOperator conditional() {
            if (++depth > DEEPEST) {
                throw new IllegalArgumentException("Plural-Forms nests deeper than " + DEEPEST + " levels");
            }
            LongUnaryOperator condition = binary(0);
            LongUnaryOperator result = accept("?") ? choice(condition) : condition;
            depth--;
            return result;
        }

        private LongUnaryOperator choice(LongUnaryOperator condition) {
            LongUnaryOperator then = conditional();
            expect(":");
            LongUnaryOperator otherwise = conditional();
            return n -> (condition.applyAsLong(n) != 0 ? then : otherwise).applyAsLong(n);
        }

        private LongUnaryOperator binary(int level) {
            if (level == LEVELS.size()) {
                return operand();
            }
            LongUnaryOperator result = binary(level + 1);
            for (String operator = operator(level); operator != null; operator = operator(level)) {
                result = combine(operator, result, binary(level + 1));
            }
            return result;
        }

        private static LongUnaryOperator combine(String operator, LongUnaryOperator left, LongUnaryOperator right) {
            return n -> apply(operator, left.applyAsLong(n), right.applyAsLong(n));
        }

        private @Nullable String operator(int level) {
            for (String operator : LEVELS.get(level)) {
                if (accept(operator)) {
                    return operator;
                }
            }
            return null;
        }

        private LongUnaryOperator operand() {
            if (accept("!")) {
                return combine("==", operand(), n -> 0);
            }
            if (accept("(")) {
                LongUnaryOperator inner = conditional();
                expect(")");
                return inner;
            }
            if (accept("n")) {
                return n -> n;
            }
            long constant = number();
            return n -> constant;
        }

        private long number() {
            skipSpace();
            int start = at;
            long value = 0;
            while (at < text.length() && Ascii.isDigit(text.charAt(at))) {
                value = value * 10 + (text.charAt(at++) - '0');
            }
            if (at == start) {
                throw expected("a number");
            }
            return value;
        }

        private void skipSpace() {
            while (at < text.length() && (text.charAt(at) <= ' ' || Decoder.isBlank(text.charAt(at)))) {
                at++;
            }
        }

        private boolean accept(String token) {
            skipSpace();
            boolean found = text.startsWith(token, at);
            at += found ? token.length() : 0;
            return found;
        }

        private void expect(String token) {
            if (!accept(token)) {
                throw expected("'" + token + "'");
            }
        }

        private IllegalArgumentException expected(String what) {
            return new IllegalArgumentException("expected " + what + " in Plural-Forms "
                    + (at < text.length() ? "before '" + text.substring(at) + "'" : "at its end"));
        }
    }
}
