package io.github.smarty4j.spring.internal.tags;

import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.value.Values;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** The address in the browser, which after a forward is not the request's own. Both parts are as they were sent. */
record CurrentUrl(String path, @Nullable String query) {

    static CurrentUrl of(HttpServletRequest request) {
        Object forwarded = request.getAttribute(RequestDispatcher.FORWARD_REQUEST_URI);
        Object path = forwarded == null ? request.getRequestURI() : forwarded;
        Object query = forwarded == null
                ? request.getQueryString()
                : request.getAttribute(RequestDispatcher.FORWARD_QUERY_STRING);
        // A request for "//host/x" must not give a link to that host.
        return new CurrentUrl(path.toString().replaceFirst("^[/\\\\]+", "/"), Objects.toString(query, null));
    }

    String unchanged() {
        return query == null ? path : path + "?" + query;
    }

    /** Replaces, adds or, for null, removes parameters. The others keep their values and their order. */
    String with(Map<?, ?> changes, Context context) {
        Map<String, @Nullable Object> named = new LinkedHashMap<>();
        changes.forEach((name, value) -> named.put(Values.string(name), value));
        Set<String> written = new HashSet<>();
        StringJoiner result = new StringJoiner("&", "?", "").setEmptyValue("");
        for (String parameter : StringUtils.tokenizeToStringArray(query, "&")) {
            String name = nameOf(parameter);
            // A change to "tags" replaces "tags[]" and "tags[a]" too.
            String changed = named.containsKey(name) ? name : name.split("\\[", 2)[0];
            if (!named.containsKey(changed)) {
                result.add(PercentEncoding.url(parameter));
            } else if (written.add(changed)) {
                PercentEncoding.addParameter(result, changed, named.get(changed), context);
            }
        }
        named.keySet().removeAll(written);
        named.forEach((name, value) -> PercentEncoding.addParameter(result, name, value, context));
        context.reserve(result.length());
        return PercentEncoding.url(path) + result;
    }

    private static String nameOf(String parameter) {
        String name = parameter.split("=", 2)[0];
        try {
            return URLDecoder.decode(name, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException malformed) {
            return name;
        }
    }
}
