package io.github.smarty4j.internal.builtin.tag;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.builtin.text.Formatting;
import io.github.smarty4j.internal.builtin.text.PrintfFormat;
import io.github.smarty4j.internal.runtime.output.CollectedText;
import io.github.smarty4j.internal.runtime.output.TextSink;
import io.github.smarty4j.internal.text.RecentTexts;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.SmartyFunction;
import io.github.smarty4j.value.Values;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code {math}}. */
public final class MathTag {
    private static final RecentTexts<Equation> EQUATIONS = new RecentTexts<>(EquationParser::parse);
    private static final RecentTexts<PrintfFormat> FORMATS = new RecentTexts<>(PrintfFormat::of);

    private MathTag() {}

    /** Works out {@code equation}, whose variables are the tag's other attributes. */
    @SmartyFunction
    public static @Nullable Object math(Map<String, @Nullable Object> params, TextSink out, Context context) {
        TagAttributes attributes = new TagAttributes(params, context);
        String written = attributes.filled("equation");
        if (written.isEmpty()) {
            return TagWarning.missing(context, "math", "equation");
        }
        context.work(written.length() / 4);
        Equation equation = EQUATIONS.get(written);
        String unfit = hasOnlyNumbers(attributes, params.size(), equation.names()) ? null : notANumber(params);
        if (unfit != null) {
            return TagWarning.of(context, "math", "'" + unfit + "' is not a number");
        }
        Object result;
        try {
            result = equation.evaluate(params, context);
        } catch (Equation.RefusedException e) {
            return TagWarning.of(context, "math", "in '" + written + "', " + e.getMessage());
        }
        String format = attributes.filled("format");
        if (!format.isEmpty() && !attributes.flag("assign", false)) {
            context.work(format.length() / 4);
            FORMATS.get(format).writeOne(context, out, result);
            return null;
        }
        Object shown = attributes.assignOrPrint(format.isEmpty() ? result : Formatting.format(context, format, result));
        return shown != null ? shown : CollectedText.NULL;
    }

    static boolean isSetting(String name) {
        return name.equals("equation") || name.equals("format") || name.equals("assign");
    }

    /** Tells whether the variables are just those that the equation names, and all of them numbers. */
    private static boolean hasOnlyNumbers(TagAttributes attributes, int count, List<String> names) {
        for (int i = 0; i < names.size(); i++) {
            if (!(attributes.get(names.get(i)) instanceof Number) || isSetting(names.get(i))) {
                return false;
            }
        }
        return count == names.size() + 1 + (attributes.has("format") ? 1 : 0) + (attributes.has("assign") ? 1 : 0);
    }

    private static @Nullable String notANumber(Map<String, @Nullable Object> params) {
        for (Map.Entry<String, @Nullable Object> variable : params.entrySet()) {
            if (isSetting(variable.getKey())) {
                continue;
            }
            if (Values.isArray(variable.getValue())) {
                throw new SmartyException("the variable '" + variable.getKey() + "' of {math} is an array");
            }
            if (Values.numeric(variable.getValue()) == null) {
                return variable.getKey();
            }
        }
        return null;
    }
}
