package io.github.smarty4j.internal.builtin.tag;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.php.Arithmetic;
import io.github.smarty4j.internal.text.Spelling;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The compiled arithmetic of {@code {math}}, with PHP's number rules.
 *
 * @param names the names in it that are no function's, each once
 * @param refusal why Smarty refuses it whatever its variables are, or null
 */
record Equation(Term root, List<String> names, @Nullable String refusal) {
    /** An equation that Smarty refuses with a warning. */
    static final class RefusedException extends Exception {
        private static final long serialVersionUID = 1L;

        RefusedException(String reason) {
            super(reason, null, false, false);
        }
    }

    /** A part of an equation. */
    @FunctionalInterface
    interface Term {
        @Nullable
        Object evaluate(Map<String, @Nullable Object> variables, Context context);
    }

    @Nullable
    Object evaluate(Map<String, @Nullable Object> variables, Context context) throws RefusedException {
        for (int i = 0; i < names.size(); i++) {
            if (!variables.containsKey(names.get(i)) || MathTag.isSetting(names.get(i))) {
                List<String> known = new ArrayList<>(variables.keySet());
                known.removeIf(MathTag::isSetting);
                known.addAll(MathFunction.names());
                throw new RefusedException("unknown name '" + names.get(i) + "'" + Spelling.hint(names.get(i), known));
            }
        }
        if (refusal != null) {
            throw new RefusedException(refusal);
        }
        return root.evaluate(variables, context);
    }

    /** Operators of one precedence, from left to right. It is a list, so that a long one needs no deep stack. */
    static Term chain(List<Term> terms, String operators) {
        Term[] operands = terms.toArray(new Term[0]);
        if (operands.length == 1) {
            return operands[0];
        }
        return (variables, context) -> {
            Object value = operands[0].evaluate(variables, context);
            for (int i = 1; i < operands.length; i++) {
                value = apply(operators.charAt(i - 1), value, operands[i].evaluate(variables, context));
            }
            return value;
        };
    }

    private static Object apply(char operator, @Nullable Object a, @Nullable Object b) {
        return switch (operator) {
            case '+' -> Arithmetic.add(a, b);
            case '-' -> Arithmetic.subtract(a, b);
            case '*' -> Arithmetic.multiply(a, b);
            case '/' -> Arithmetic.divide(a, b);
            case '%' -> Arithmetic.modulo(a, b);
            default -> Arithmetic.bitXor(Values.number(a), Values.number(b));
        };
    }

    /** A variable, which may have the name of a function. */
    static Term variable(String name) {
        return (variables, context) -> {
            Object value = variables.get(name);
            if (value == null) {
                throw new SmartyException("'" + name + "' in {math} is a function: write " + name + "(…)");
            }
            return Values.plain(value);
        };
    }

    static Term call(String name, MathFunction function, List<Term> terms) {
        return (variables, context) -> {
            if (variables.containsKey(name)) {
                throw new SmartyException("the equation of {math} needs an operator after the variable '" + name + "'");
            }
            List<@Nullable Object> arguments = new ArrayList<>(terms.size());
            for (int i = 0; i < terms.size(); i++) {
                arguments.add(terms.get(i).evaluate(variables, context));
            }
            return function.apply(arguments, context);
        };
    }
}
