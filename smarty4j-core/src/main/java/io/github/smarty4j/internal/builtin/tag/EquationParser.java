package io.github.smarty4j.internal.builtin.tag;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.builtin.tag.Equation.RefusedException;
import io.github.smarty4j.internal.builtin.tag.Equation.Term;
import io.github.smarty4j.internal.php.Arithmetic;
import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Compiles the arithmetic of {@code {math}}, with PHP's precedence. */
final class EquationParser {
    private static final int LONGEST = 100_000;
    private static final int DEEPEST = 100;
    private static final String PUNCTUATION = "+-*/%^(),.";
    private static final List<String> OPERATORS = List.of("^", "+-", "*/%");
    private static final String CAST = "(int)";

    private final String text;
    private final Set<String> names = new LinkedHashSet<>();
    private int position;
    private int depth;

    private EquationParser(String text) {
        this.text = text;
    }

    static Equation parse(String written) {
        if (written.length() > LONGEST) {
            throw new SmartyException("the equation of {math} is longer than " + LONGEST + " characters");
        }
        EquationParser parser = new EquationParser(withoutSpaces(written));
        Term root = (variables, context) -> null;
        String refusal = null;
        try {
            parser.check();
            root = parser.whole();
        } catch (RefusedException e) {
            refusal = e.getMessage();
        } catch (SmartyException e) {
            // An unknown name comes first, and only a call can tell.
            String reason = e.getReason();
            root = (variables, context) -> {
                throw new SmartyException(reason);
            };
        }
        return new Equation(root, List.copyOf(parser.names), refusal);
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

    /** Refuses strange characters and unbalanced brackets, and collects the names. */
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
                if (MathFunction.named(name) == null) {
                    names.add(name);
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

    private Term whole() throws RefusedException {
        Term root = chain(0);
        if (position < text.length()) {
            throw missingOperator();
        }
        return root;
    }

    /** Reads the operators of one precedence, whose operands hold those of the higher ones. */
    private Term chain(int precedence) throws RefusedException {
        if (precedence == OPERATORS.size()) {
            return operand();
        }
        List<Term> terms = new ArrayList<>(List.of(chain(precedence + 1)));
        StringBuilder operators = new StringBuilder();
        while (OPERATORS.get(precedence).indexOf(peek()) >= 0) {
            operators.append(text.charAt(position++));
            terms.add(chain(precedence + 1));
        }
        return Equation.chain(terms, operators.toString());
    }

    private Term operand() throws RefusedException {
        if (++depth > DEEPEST) {
            throw new SmartyException("the equation of {math} is nested more than " + DEEPEST + " deep");
        }
        Term term;
        if (take('-')) {
            Term negated = operand();
            term = (variables, context) -> Arithmetic.negate(negated.evaluate(variables, context));
        } else if (text.startsWith(CAST, position)) {
            position += CAST.length();
            Term cast = operand();
            term = (variables, context) -> Values.integer(cast.evaluate(variables, context));
        } else if (take('(')) {
            term = chain(0);
            close();
        } else if (Ascii.isDigit(peek())) {
            Number number = number(numeral());
            term = (variables, context) -> number;
        } else if (startsName(peek())) {
            term = named(name());
        } else {
            throw new RefusedException("a number is missing");
        }
        depth--;
        return term;
    }

    private Term named(String name) throws RefusedException {
        MathFunction function = MathFunction.named(name);
        if (function == null || !take('(')) {
            return Equation.variable(name);
        }
        List<Term> arguments = new ArrayList<>();
        while (peek() != ')') {
            arguments.add(chain(0));
            if (!take(',')) {
                break;
            }
        }
        close();
        return Equation.call(name, function, arguments);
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
        // A tag's attributes are found fastest by the very string that names them.
        return text.substring(start, position).intern();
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
