package io.github.smarty4j.internal.builtin.text;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.runtime.BuiltInContext;
import io.github.smarty4j.internal.runtime.output.CollectedText;
import io.github.smarty4j.internal.runtime.output.TextSink;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.Prepared;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import org.jspecify.annotations.Nullable;

/** The built-ins that take one of PHP's {@code sprintf} formats. */
public final class Formatting {
    private Formatting() {}

    @SmartyModifier
    public static @Nullable String sprintf(
            Context context, TextSink out, @Prepared PrintfFormat format, @Nullable Object... values) {
        format.write(context, out, values);
        return null;
    }

    @SmartyModifier
    public static @Nullable String vsprintf(
            Context context, TextSink out, @Prepared PrintfFormat format, @Nullable Object values) {
        if (!Values.isArray(values)) {
            throw new SmartyException("vsprintf needs an array, not " + Values.typeName(values));
        }
        PhpArray array = Values.array(values);
        context.work(array.size());
        return sprintf(context, out, format, array.values().toArray());
    }

    @SmartyModifier("string_format")
    public static @Nullable String stringFormat(
            Context context, TextSink out, @Nullable Object string, @Prepared PrintfFormat format) {
        format.writeOne(context, out, string);
        return null;
    }

    /** Formats values, for another built-in. */
    public static String format(Context context, String format, @Nullable Object... values) {
        TextSink out = BuiltInContext.of(context).collectedText();
        PrintfFormat.of(Cost.read(context, format)).write(context, out, values);
        return CollectedText.text(out);
    }
}
