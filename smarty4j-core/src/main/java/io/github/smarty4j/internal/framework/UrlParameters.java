package io.github.smarty4j.internal.framework;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.builtin.data.QueryStrings;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import org.jspecify.annotations.Nullable;

/** Lets a framework's tags take a URL's parameters from whatever {@code http_build_query} does. */
public final class UrlParameters {
    private UrlParameters() {}

    /** Reads the attribute {@code params}. Null has none. */
    public static PhpArray of(@Nullable Object params, Context context) {
        PhpArray entries = Values.plain(params) == null ? new PhpArray() : QueryStrings.parameters(context, params);
        if (entries == null) {
            throw new SmartyException("'params' must be an array or an object, not " + Values.typeName(params));
        }
        return entries;
    }
}
