package io.github.smarty4j.spring.internal.caching;

import io.github.smarty4j.cache.CacheKey;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.TimeZone;
import java.util.regex.Pattern;
import org.springframework.util.StringUtils;
import org.springframework.web.servlet.support.RequestContextUtils;

/**
 * The cache id of a page whose controller gives none: {@code path|?query|digest}. The first two are groups to clear by,
 * so the path is as a person writes it. The digest stands for all that tells such pages apart, exactly as it was sent.
 */
public final class DefaultId {
    private static final String QUERY = "|?";
    private static final Pattern PATH_PARAMETERS = Pattern.compile(";[^/]*");

    private DefaultId() {}

    /** The theme and fragment are in every key, and the host is in the {@link ViewCaching#variant}. */
    static String of(HttpServletRequest request, List<String> handlers, Collection<String> headers) {
        String uri = request.getRequestURI();
        String context = request.getContextPath();
        String query = Objects.toString(request.getQueryString(), "");
        TimeZone zone = RequestContextUtils.getTimeZone(request);
        StringBuilder exact = new StringBuilder(String.join(
                "\n",
                uri,
                Objects.toString(request.getAttribute(RequestDispatcher.FORWARD_REQUEST_URI)),
                Objects.toString(request.getAttribute(RequestDispatcher.FORWARD_QUERY_STRING)),
                Boolean.toString(request.isSecure()),
                RequestContextUtils.getLocale(request).toString(),
                Objects.toString(zone == null ? null : zone.getID()),
                handlers.toString()));
        for (String name : headers) {
            exact.append('\n').append(name);
            for (String value : Collections.list(request.getHeaders(name))) {
                exact.append("\n ").append(value);
            }
        }
        // No visitor can match another's digest, and the store's index shows none of the headers.
        String digest = new CacheKey("", "", "", exact.toString()).digest();
        return plain(uri.startsWith(context) ? uri.substring(context.length()) : uri) + QUERY + query + "|" + digest;
    }

    /** A given id may hold a visitor's text, and must not pose as the default id of a page for everybody. */
    static String distinguish(String given) {
        return given.replace(QUERY, "|%3F");
    }

    /** Gives the group that holds a page whose path is named as it was sent. Any other id is left as it is. */
    public static String group(String id) {
        int path = id.startsWith("/") ? 0 : id.indexOf("|/");
        int end = id.contains(QUERY) ? id.indexOf(QUERY) : id.length();
        return path < 0 || path > end ? id : id.substring(0, path) + plain(id.substring(path, end)) + id.substring(end);
    }

    private static String plain(String path) {
        String bare = PATH_PARAMETERS.matcher(path).replaceAll("");
        try {
            return StringUtils.uriDecode(bare, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException malformed) {
            return bare;
        }
    }
}
