package io.github.smarty4j.internal.builtin.text;

import io.github.smarty4j.internal.runtime.BuiltInContext;
import io.github.smarty4j.internal.runtime.output.CollectedText;
import io.github.smarty4j.internal.runtime.output.TextSink;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.Prepared;
import io.github.smarty4j.plugin.SmartyModifier;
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
