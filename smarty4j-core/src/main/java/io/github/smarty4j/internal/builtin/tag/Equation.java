package io.github.smarty4j.internal.builtin.tag;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.php.Arithmetic;
import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.internal.text.Spelling;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Evaluates the arithmetic of {@code {math}} as it reads it, with PHP's precedence and number rules. */
final class Equation {
    private static final int DEEPEST = 100;
    private static final String PUNCTUATION = "+-*/%^(),.";
    private static final String CAST = "(int)";

    /** An equation that Smarty refuses with a warning. */
    static final class RefusedException extends Exception {
        private static final long serialVersionUID = 1L;

        RefusedException(String reason) {
            super(reason, null, false, false);
        }
    }

    private final String text;
    private final Map<String, @Nullable Object> variables;
    private final Context context;
    private int position;
    private int depth;

    private Equation(String text, Map<String, @Nullable Object> variables, Context context) {
        this.text = text;
        this.variables = variables;
        this.context = context;
    }

    static @Nullable Object evaluate(String written, Map<String, @Nullable Object> variables, Context context)
            throws RefusedException {
        context.work(written.length() / 4);
        Equation equation = new Equation(withoutSpaces(written), variables, context);
        equation.check();
        Object result = equation.exclusiveOr();
        if (equation.position < equation.text.length()) {
            throw equation.missingOperator();
        }
        return result;
    }

    private static String withoutSpaces(String written) {
        StringBuilder text = new StringBuilder(written.length());
        for (int i = 0; i < written.length(); i++) {
            if (!Character.isWhitespace(written.charAt(i))) {
                text.append(written.charAt(i));
            }
        }
        return text.toString();
    }

    /** Refuses strange characters, unknown names and unbalanced brackets before anything is computed. */
    private void check() throws RefusedException {
        int open = 0;
        while (position < text.length()) {
            char c = peek();
            if (text.startsWith(CAST, position)) {
                position += CAST.length();
            } else if (Ascii.isDigit(c)) {
                numeral();
            } else if (startsName(c)) {
                String name = name();
                if (!variables.containsKey(name) && MathFunction.named(name) == null) {
                    throw unknown(name);
                }
            } else if (PUNCTUATION.indexOf(c) >= 0) {
                open += c == '(' ? 1 : c == ')' ? -1 : 0;
                position++;
            } else {
                throw new RefusedException("'" + c + "' is not allowed");
            }
        }
        if (open != 0) {
            throw new RefusedException("the brackets do not match");
        }
        position = 0;
    }

    private RefusedException unknown(String name) {
        List<String> known = new ArrayList<>(variables.keySet());
        known.addAll(MathFunction.names());
        return new RefusedException("unknown name '" + name + "'" + Spelling.hint(name, known));
    }

    private @Nullable Object exclusiveOr() throws RefusedException {
        Object value = sum();
        while (take('^')) {
            value = Arithmetic.bitXor(Values.number(value), Values.number(sum()));
        }
        return value;
    }

    private @Nullable Object sum() throws RefusedException {
        Object value = product();
        while (peek() == '+' || peek() == '-') {
            boolean plus = text.charAt(position++) == '+';
            value = plus ? Arithmetic.add(value, product()) : Arithmetic.subtract(value, product());
        }
        return value;
    }

    private @Nullable Object product() throws RefusedException {
        Object value = operand();
        while (true) {
            if (take('*')) {
                value = Arithmetic.multiply(value, operand());
            } else if (take('/')) {
                value = Arithmetic.divide(value, operand());
            } else if (take('%')) {
                value = Arithmetic.modulo(value, operand());
            } else {
                return value;
            }
        }
    }

    private @Nullable Object operand() throws RefusedException {
        if (++depth > DEEPEST) {
            throw new SmartyException("the equation of {math} is nested more than " + DEEPEST + " deep");
        }
        Object value;
        if (take('-')) {
            value = Arithmetic.negate(operand());
        } else if (text.startsWith(CAST, position)) {
            position += CAST.length();
            value = Values.integer(operand());
        } else if (take('(')) {
            value = exclusiveOr();
            close();
        } else if (Ascii.isDigit(peek())) {
            value = number(numeral());
        } else if (startsName(peek())) {
            value = named(name());
        } else {
            throw new RefusedException("a number is missing");
        }
        depth--;
        return value;
    }

    private @Nullable Object named(String name) throws RefusedException {
        MathFunction function = MathFunction.named(name);
        if (function == null || variables.containsKey(name)) {
            return Values.plain(variables.get(name));
        }
        if (!take('(')) {
            throw new SmartyException("'" + name + "' in {math} is a function: write " + name + "(…)");
        }
        List<@Nullable Object> arguments = new ArrayList<>();
        while (peek() != ')') {
            arguments.add(exclusiveOr());
            if (!take(',')) {
                break;
            }
        }
        close();
        return function.apply(arguments, context);
    }

    private void close() {
        if (!take(')')) {
            throw missingOperator();
        }
    }

    private SmartyException missingOperator() {
        String rest = text.substring(position, Math.min(text.length(), position + 20));
        return new SmartyException("the equation of {math} needs an operator before '" + rest + "'");
    }

    private String numeral() {
        int start = position;
        if (text.startsWith("0x", start) && start + 2 < text.length() && Ascii.digit(text.charAt(start + 2), 16) >= 0) {
            position += 2;
            while (Ascii.digit(peek(), 16) >= 0) {
                position++;
            }
        } else {
            skipDigits();
            if (take('.')) {
                skipDigits();
            }
        }
        return text.substring(start, position);
    }

    /** As in PHP's source, a leading zero means octal and an integer too large is a float. */
    private static Number number(String numeral) {
        if (numeral.length() == 1 || numeral.charAt(0) != '0' || numeral.indexOf('.') >= 0) {
            return Values.number(numeral);
        }
        int radix = numeral.charAt(1) == 'x' ? 16 : 8;
        long exact = 0;
        double rough = 0;
        for (int i = radix == 16 ? 2 : 1; i < numeral.length(); i++) {
            int digit = Character.digit(numeral.charAt(i), radix);
            if (digit < 0) {
                throw new SmartyException("'" + numeral + "' in {math} starts with 0 but is not an octal number");
            }
            exact = exact < 0 || exact > Long.MAX_VALUE / radix ? -1 : exact * radix + digit;
            rough = rough * radix + digit;
        }
        return exact >= 0 ? (Number) exact : (Number) rough;
    }

    private String name() {
        int start = position;
        while (startsName(peek()) || Ascii.isDigit(peek())) {
            position++;
        }
        return text.substring(start, position);
    }

    private void skipDigits() {
        while (Ascii.isDigit(peek())) {
            position++;
        }
    }

    private boolean take(char c) {
        boolean found = peek() == c;
        position += found ? 1 : 0;
        return found;
    }

    private char peek() {
        return position < text.length() ? text.charAt(position) : 0;
    }

    private static boolean startsName(char c) {
        return c == '_' || c >= 0x80 || Ascii.isLetter(c);
    }
}
