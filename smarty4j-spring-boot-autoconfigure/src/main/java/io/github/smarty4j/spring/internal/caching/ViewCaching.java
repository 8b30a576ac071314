package io.github.smarty4j.spring.internal.caching;

import io.github.smarty4j.Caching;
import io.github.smarty4j.Template;
import io.github.smarty4j.internal.framework.VisitorKey;
import io.github.smarty4j.spring.SmartyView;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.util.StringUtils;
import org.springframework.web.servlet.support.RequestContextUtils;

/** Decides whether one render of a view uses the page cache, and under which key. */
public final class ViewCaching implements VisitorKey {
    private static final Log logger = LogFactory.getLog("io.github.smarty4j.cache");

    private final HttpServletRequest request;
    private final HttpServletResponse response;

    /** Set if the page is cached under its default id. */
    private @Nullable RequestWatch watch;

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
            String reason = caching.choose(template, model);
            if (reason != null) {
                template.option("caching", Caching.OFF);
                caching.explain(reason);
            }
        }
    }

    /** Gives the page its id, or else says why it can have none. */
    private @Nullable String choose(Template template, Map<String, ?> model) {
        Object lifetime = model.get(SmartyView.CACHE_LIFETIME_ATTRIBUTE);
        if (lifetime != null) {
            template.option("cache_lifetime", lifetime);
        }
        String reason = Duration.ZERO.equals(template.option("cache_lifetime"))
                ? "its lifetime is 0"
                : Bypass.always(request, response);
        if (reason != null) {
            return reason;
        }
        // An id that is set for all views says nothing of this request, so it is only a group.
        String common = Objects.toString(template.option("cache_id"), "");
        String group = common.isEmpty() ? "" : common + "|";
        String given = Objects.toString(model.get(SmartyView.CACHE_ID_ATTRIBUTE), "");
        if (!given.isEmpty()) {
            template.cacheId(group + DefaultId.distinguish(given));
            return null;
        }
        reason = Bypass.withoutId(request, response, model);
        return reason != null ? reason : chooseDefault(template, group);
    }

    private @Nullable String chooseDefault(Template template, String group) {
        RequestWatch seen = RequestWatch.of(request);
        if (seen == null) {
            return WatchFilter.wake(request)
                    ? "requests are watched only from now on"
                    : "the request did not pass the filter smartyWatchFilter, so what was read of it is unknown";
        }
        if (seen.reason() != null) {
            return seen.reason();
        }
        Set<String> keyed = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (String names : response.getHeaders(HttpHeaders.VARY)) {
            keyed.addAll(List.of(StringUtils.tokenizeToStringArray(names, ",")));
        }
        for (Map.Entry<String, String> read : seen.headers().entrySet()) {
            if (read.getKey().equals(RequestWatch.LOCALE)) {
                if (!request.getLocale().equals(RequestContextUtils.getLocale(request))) {
                    keyed.add(HttpHeaders.ACCEPT_LANGUAGE);
                }
            } else if (!group.isEmpty()) {
                // Whoever makes a group from a header wants the page cached, but may have put the header in it too.
                keyed.add(read.getKey());
            } else if (!keyed.contains(read.getKey())) {
                return read.getValue() + ", which the response's Vary does not name";
            }
        }
        template.cacheId(group + DefaultId.of(request, seen.handlers(), keyed));
        seen.startRendering();
        watch = seen;
        return null;
    }

    private void explain(String reason) {
        if (logger.isDebugEnabled()) {
            logger.debug("The page at " + request.getRequestURI() + " is not cached: " + reason);
        }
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
        List<Object> given = List.of(
                session == null ? "" : session.getId(),
                List.copyOf(response.getHeaders(HttpHeaders.SET_COOKIE)),
                response.getStatus());
        if (watch == null) {
            return given;
        }
        String read = watch.reason();
        if (read != null && logger.isDebugEnabled()) {
            logger.debug("While the page at " + request.getRequestURI() + " is rendered, " + read
                    + ". What does that outside a hole is not cached");
        }
        return List.of(
                given,
                read != null,
                List.copyOf(response.getHeaders(HttpHeaders.CACHE_CONTROL)),
                List.copyOf(response.getHeaders(HttpHeaders.VARY)));
    }
}
