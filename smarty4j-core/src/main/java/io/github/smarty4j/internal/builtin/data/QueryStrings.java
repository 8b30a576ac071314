package io.github.smarty4j.internal.builtin.data;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.builtin.text.PercentEncoding;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import org.jspecify.annotations.Nullable;

/** The query of a URL, made from an array or object. */
public final class QueryStrings {
    private static final int RFC3986 = 2;

    private final Context context;
    private final Walk walk;
    private final String numericPrefix;
    private final String separator;
    private final boolean rfc3986;

    private QueryStrings(Context context, String numericPrefix, String separator, boolean rfc3986) {
        this.context = context;
        this.walk = new Walk(context, "http_build_query");
        this.numericPrefix = numericPrefix;
        this.separator = separator;
        this.rfc3986 = rfc3986;
    }

    /** Nested keys are written {@code a[b]}, nulls are left out and false is 0. */
    @SmartyModifier("http_build_query")
    public static String httpBuildQuery(
            Context context,
            @Nullable Object data,
            @Default("") String numericPrefix,
            @Nullable String argSeparator,
            @Default("1") long encodingType) {
        Object plain = Walk.plain(data);
        if (plain == null || Walk.isScalar(plain)) {
            throw new SmartyException("http_build_query needs an array or an object, not " + Values.typeName(data));
        }
        QueryStrings query = new QueryStrings(
                context, numericPrefix, argSeparator == null ? "&" : argSeparator, encodingType == RFC3986);
        query.members(plain, null);
        return query.walk.text();
    }

    /** The entries of an array, or the published properties of an object; null for a value that has neither. */
    public static @Nullable PhpArray parameters(Context context, @Nullable Object data) {
        Object plain = Walk.plain(data);
        return plain == null || Walk.isScalar(plain) ? null : new Walk(context, "a URL").members(plain);
    }

    private void members(Object container, @Nullable String parent) {
        PhpArray members = walk.enter(container);
        for (int i = 0; i < members.size(); i++) {
            Object value = Walk.plain(members.valueAt(i));
            if (value == null) {
                continue;
            }
            String name = name(parent, members.keyAt(i));
            if (Walk.isScalar(value)) {
                walk.write(walk.isBlank() ? "" : separator).write(name).write("=");
                walk.write(encode(value instanceof Boolean flag && !flag ? "0" : Values.string(value)));
            } else {
                context.reserve(name.length());
                members(value, name);
            }
        }
        walk.leave();
    }

    private String name(@Nullable String parent, Object key) {
        if (parent != null) {
            return parent + "%5B" + encode(key.toString()) + "%5D";
        }
        return key instanceof String text ? encode(text) : numericPrefix + key;
    }

    private String encode(String text) {
        return rfc3986 ? PercentEncoding.rawurlencode(context, text) : PercentEncoding.urlencode(context, text);
    }
}
