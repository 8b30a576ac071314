package io.github.smarty4j.internal.builtin.tag;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.builtin.text.Formatting;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.SmartyFunction;
import io.github.smarty4j.value.Values;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code {math}}. */
public final class MathTag {
    private MathTag() {}

    /** Works out {@code equation}, whose variables are the tag's other attributes. */
    @SmartyFunction
    public static @Nullable Object math(Map<String, @Nullable Object> params, Context context) {
        TagAttributes attributes = new TagAttributes(params, context);
        String equation = attributes.filled("equation");
        if (equation.isEmpty()) {
            return Warning.missing(context, "math", "equation");
        }
        Map<String, @Nullable Object> variables =
                attributes.others(name -> name.equals("equation") || name.equals("format") || name.equals("assign"));
        for (Map.Entry<String, @Nullable Object> variable : variables.entrySet()) {
            if (Values.isArray(variable.getValue())) {
                throw new SmartyException("the variable '" + variable.getKey() + "' of {math} is an array");
            }
            if (Values.numeric(variable.getValue()) == null) {
                return Warning.of(context, "math", "'" + variable.getKey() + "' is not a number");
            }
        }
        Object result;
        try {
            result = Equation.evaluate(equation, variables, context);
        } catch (Equation.RefusedException e) {
            return Warning.of(context, "math", "in '" + equation + "', " + e.getMessage());
        }
        String format = attributes.filled("format");
        return attributes.assignOrPrint(format.isEmpty() ? result : Formatting.sprintf(context, format, result));
    }
}
