package io.github.smarty4j.spring.internal.tags;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.text.Spelling;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.value.Values;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A URL made from a template such as <code>/products/{id}</code> and named values. Values that the template does not
 * use become the query. All is percent-encoded, so that no value can add a segment, a parameter or a quote.
 *
 * @param path all before the query, with the scheme and host if there are any
 * @param suffix the query and the fragment, with their {@code ?} and {@code #}
 */
record Link(String path, String suffix) {
    private static final Pattern VARIABLE = Pattern.compile("\\{([\\w.-]++)}");
    private static final Pattern SCHEME = Pattern.compile("([A-Za-z][A-Za-z0-9+.-]*+):");
    private static final Set<String> SCRIPT_SCHEMES = Set.of("javascript", "vbscript", "data");
    private static final String UNRESERVED = "-._~";
    private static final String ALLOWED_IN_TEMPLATE = UNRESERVED + "!$&()*+,/:;=?@[]%";
    private static final char[] HEX = "0123456789ABCDEF".toCharArray();

    static Link expand(String template, Map<?, ?> values, Context context) {
        Map<String, @Nullable Object> named = new LinkedHashMap<>();
        values.forEach((name, value) -> named.put(Values.string(name), value));
        Set<String> used = new HashSet<>();
        UnaryOperator<String> variable = name -> {
            Object value = named.get(name);
            if (value == null) {
                throw new SmartyException("no value for {" + name + "} in the URL '" + template + "'"
                        + Spelling.hint(name, named.keySet()));
            }
            used.add(name);
            return encodeValue(value, context);
        };

        int hash = template.indexOf('#');
        String target = fill(hash < 0 ? template : template.substring(0, hash), variable);
        String fragment = hash < 0 ? "" : "#" + fill(template.substring(hash + 1), variable);
        int mark = target.indexOf('?');
        String path = mark < 0 ? target : target.substring(0, mark);
        StringBuilder query = new StringBuilder(mark < 0 ? "" : target.substring(mark + 1));
        named.keySet().removeAll(used);
        named.forEach((name, value) -> addParameter(query, name, value, context));

        refuseScript(path);
        // An empty variable must not turn "/{a}/b" into "//b", which names another host.
        boolean local = !template.startsWith("//");
        return new Link(local ? singleSlash(path) : path, (query.isEmpty() ? "" : "?" + query) + fragment);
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
            url.append(encode(template.substring(end, matcher.start()), ALLOWED_IN_TEMPLATE));
            url.append(variable.apply(matcher.group(1)));
            end = matcher.end();
        }
        return url.append(encode(template.substring(end), ALLOWED_IN_TEMPLATE)).toString();
    }

    private static void addParameter(StringBuilder query, String name, @Nullable Object value, Context context) {
        for (Object item : Items.of(value, context)) {
            if (item != null) {
                query.append(query.isEmpty() ? "" : "&");
                query.append(encodeValue(name, context)).append('=').append(encodeValue(item, context));
            }
        }
    }

    /** Booleans and enums are written as Spring reads them back. */
    private static String encodeValue(Object value, Context context) {
        if (Values.isArray(value)) {
            throw new SmartyException("an array cannot be one part of a URL");
        }
        String text = value instanceof Enum<?> constant
                ? constant.name()
                : value instanceof Boolean ? value.toString() : Values.string(value);
        String encoded = encode(text, UNRESERVED);
        context.reserve(encoded.length());
        return encoded;
    }

    private static String encode(String text, String allowed) {
        StringBuilder encoded = new StringBuilder(text.length());
        for (byte b : text.getBytes(StandardCharsets.UTF_8)) {
            if (b > 0 && (Character.isLetterOrDigit(b) || allowed.indexOf(b) >= 0)) {
                encoded.append((char) b);
            } else {
                encoded.append('%').append(HEX[(b >> 4) & 0xF]).append(HEX[b & 0xF]);
            }
        }
        return encoded.toString();
    }
}
