package io.github.smarty4j.spring.internal.tags;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.framework.Suggestions;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.value.Values;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A URL made from a template such as <code>/products/{id}</code> and named values. Values that the template does not
 * use become the query.
 *
 * @param path all before the query, with the scheme and host if there are any
 * @param suffix the query and the fragment, with their {@code ?} and {@code #}
 */
record Link(String path, String suffix) {
    private static final Pattern VARIABLE = Pattern.compile("\\{([\\w.-]++)}");
    private static final Pattern SCHEME = Pattern.compile("([A-Za-z][A-Za-z0-9+.-]*+):");
    private static final Set<String> SCRIPT_SCHEMES = Set.of("javascript", "vbscript", "data");

    static Link expand(String template, Map<?, ?> values, Context context) {
        return expand(template, values, null, context);
    }

    /** The same, but if {@code unused} is given, that takes the values which would be added to the query. */
    static Link expand(
            String template, Map<?, ?> values, @Nullable Map<Object, @Nullable Object> unused, Context context) {
        Map<String, @Nullable Object> named = new LinkedHashMap<>();
        values.forEach((name, value) -> named.put(Values.string(name), Values.plain(value) == null ? null : value));
        Set<String> used = new HashSet<>();
        UnaryOperator<String> variable = name -> {
            Object value = named.get(name);
            if (value == null && named.containsKey(name)) {
                throw new SmartyException("the value for {" + name + "} in the URL '" + template + "' is null");
            }
            if (value == null) {
                throw new SmartyException("no value for {" + name + "} in the URL '" + template + "'"
                        + Suggestions.hint(name, named.keySet()));
            }
            used.add(name);
            return PercentEncoding.value(value, context);
        };

        int hash = template.indexOf('#');
        String target = fill(hash < 0 ? template : template.substring(0, hash), variable);
        String fragment = hash < 0 ? "" : "#" + fill(template.substring(hash + 1), variable);
        int mark = target.indexOf('?');
        String path = mark < 0 ? target : target.substring(0, mark);
        StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
        if (mark >= 0 && mark < target.length() - 1) {
            query.add(target.substring(mark + 1));
        }
        named.keySet().removeAll(used);
        if (unused == null) {
            named.forEach((name, value) -> PercentEncoding.addParameter(query, name, value, context));
        } else {
            unused.putAll(named);
        }

        refuseScript(path);
        // An empty variable must not turn "/{a}/b" into "//b", which names another host.
        boolean local = !template.startsWith("//");
        return new Link(local ? singleSlash(path) : path, query + fragment);
    }

    /** Whether the path starts at the application's root. */
    boolean inApplication() {
        return path.startsWith("/") && !path.startsWith("//");
    }

    /** Whether the URL names a scheme or a host. */
    boolean external() {
        return path.startsWith("//") || SCHEME.matcher(path).lookingAt();
    }

    Link withPath(String other) {
        return new Link(other, suffix);
    }

    /** Returns the URL, with {@code /} standing for the context path and {@code ~/} for the server's root. */
    String under(String contextPath) {
        if (inApplication()) {
            return contextPath + path + suffix;
        }
        return (path.startsWith("~/") ? singleSlash(path.substring(1)) : path) + suffix;
    }

    private static String singleSlash(String path) {
        int start = 0;
        while (path.startsWith("//", start)) {
            start++;
        }
        return path.substring(start);
    }

    private static void refuseScript(String path) {
        Matcher scheme = SCHEME.matcher(path);
        if (scheme.lookingAt() && SCRIPT_SCHEMES.contains(scheme.group(1).toLowerCase(Locale.ROOT))) {
            throw new SmartyException("a '" + scheme.group() + "' URL is refused, because it can run a script");
        }
    }

    private static String fill(String template, UnaryOperator<String> variable) {
        StringBuilder url = new StringBuilder();
        Matcher matcher = VARIABLE.matcher(template);
        int end = 0;
        while (matcher.find()) {
            url.append(PercentEncoding.url(template.substring(end, matcher.start())));
            url.append(variable.apply(matcher.group(1)));
            end = matcher.end();
        }
        return url.append(PercentEncoding.url(template.substring(end))).toString();
    }
}
