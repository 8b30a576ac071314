package io.github.smarty4j.spring.internal.caching;

import io.github.smarty4j.Caching;
import io.github.smarty4j.Template;
import io.github.smarty4j.internal.feature.cache.VisitorKey;
import io.github.smarty4j.internal.text.Fingerprint;
import io.github.smarty4j.spring.SmartyView;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.util.StringUtils;

/** Decides whether one render of a view uses the page cache, and under which key. */
public final class ViewCaching implements VisitorKey {
    private static final Log logger = LogFactory.getLog("io.github.smarty4j.cache");

    /** Ends the path in a default id. The query is a group within the path, so that one clear removes every query's page. */
    private static final String QUERY = "|?";

    private final HttpServletRequest request;
    private final HttpServletResponse response;

    private ViewCaching(HttpServletRequest request, HttpServletResponse response) {
        this.request = request;
        this.response = response;
    }

    /** Sets up a render that has all its other settings. */
    public static void apply(
            Template template, Map<String, ?> model, HttpServletRequest request, HttpServletResponse response) {
        ViewCaching caching = new ViewCaching(request, response);
        // Components are cached even where the page is not.
        template.attribute(VisitorKey.class, caching);
        if (template.option("caching") != Caching.OFF) {
            caching.choose(template, model);
        }
    }

    private void choose(Template template, Map<String, ?> model) {
        Object lifetime = model.get(SmartyView.CACHE_LIFETIME_ATTRIBUTE);
        if (lifetime != null) {
            template.option("cache_lifetime", lifetime);
        }
        String given = Objects.toString(model.get(SmartyView.CACHE_ID_ATTRIBUTE), "");
        String reason = Duration.ZERO.equals(template.option("cache_lifetime"))
                ? "its lifetime is 0"
                : Bypass.always(request, response);
        if (reason == null && given.isEmpty()) {
            reason = Bypass.withoutId(request, response, model);
        }
        if (reason != null) {
            template.option("caching", Caching.OFF);
            if (logger.isDebugEnabled()) {
                logger.debug("The page at " + request.getRequestURI() + " is not cached: " + reason);
            }
            return;
        }
        // A given id may hold a visitor's text, and must not pose as the default id of a page for everybody.
        String id = given.isEmpty() ? defaultId() : given.replace(QUERY, "|%3F");
        // An id that is set for all views says nothing of this request, so it is only a group.
        String group = Objects.toString(template.option("cache_id"), "");
        template.cacheId(group.isEmpty() ? id : group + "|" + id);
    }

    /** The locale, theme and fragment are in every key, and the host is in the {@link #variant}. */
    private String defaultId() {
        String path = request.getRequestURI();
        String context = request.getContextPath();
        StringBuilder id = new StringBuilder(path.startsWith(context) ? path.substring(context.length()) : path);
        id.append(QUERY).append(Objects.toString(request.getQueryString(), ""));
        Object forwardedFrom = request.getAttribute(RequestDispatcher.FORWARD_REQUEST_URI);
        if (forwardedFrom != null) {
            id.append('\n')
                    .append(forwardedFrom)
                    .append('?')
                    .append(Objects.toString(request.getAttribute(RequestDispatcher.FORWARD_QUERY_STRING), ""));
        }
        for (String names : response.getHeaders(HttpHeaders.VARY)) {
            for (String name : StringUtils.tokenizeToStringArray(names, ",")) {
                // A digest, since the header may be the cookies, and ids show in the store's index.
                String values = String.join("\n", Collections.list(request.getHeaders(name)));
                id.append('\n')
                        .append(name)
                        .append(':')
                        .append(values.isEmpty() ? "" : Long.toHexString(Fingerprint.of(values)));
            }
        }
        return id.toString();
    }

    /** Links are built from these, and a visitor can choose them. */
    @Override
    public String variant() {
        return request.getScheme() + "://" + request.getServerName() + ":" + request.getServerPort()
                + request.getContextPath();
    }

    @Override
    public Object belongings() {
        HttpSession session = request.getSession(false);
        return List.of(
                session == null ? "" : session.getId(),
                List.copyOf(response.getHeaders(HttpHeaders.SET_COOKIE)),
                response.getStatus());
    }
}
