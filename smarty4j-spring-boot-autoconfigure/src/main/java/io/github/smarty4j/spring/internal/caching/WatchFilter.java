package io.github.smarty4j.spring.internal.caching;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.function.BooleanSupplier;
import org.springframework.web.util.WebUtils;

/** Starts to watch each GET and HEAD request, ahead of all other filters. It rests until pages are cached. */
final class WatchFilter implements Filter {
    private static final String RESTING = WatchFilter.class.getName();

    private final BooleanSupplier cachesPages;
    private volatile boolean woken;

    WatchFilter(BooleanSupplier cachesPages) {
        this.cachesPages = cachesPages;
    }

    /** Has later requests watched, since a view wants the cache though the engine's options do not say so. */
    static boolean wake(ServletRequest request) {
        if (request.getAttribute(RESTING) instanceof WatchFilter filter) {
            filter.woken = true;
            return true;
        }
        return false;
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (request instanceof HttpServletRequest http && Bypass.isSafeMethod(http)) {
            if (woken || cachesPages.getAsBoolean()) {
                chain.doFilter(watched(http), response);
                return;
            }
            request.setAttribute(RESTING, this);
        }
        chain.doFilter(request, response);
    }

    private static HttpServletRequest watched(HttpServletRequest request) {
        RequestWatch watch = RequestWatch.of(request);
        if (watch == null) {
            watch = new RequestWatch();
            request.setAttribute(RequestWatch.ATTRIBUTE, watch);
            if (request.getUserPrincipal() != null) {
                watch.refuse(Bypass.USER);
            }
            if (request.getDispatcherType() != DispatcherType.REQUEST) {
                watch.refuse("its first dispatch was not watched");
            }
        } else if (WebUtils.getNativeRequest(request, WatchedRequest.class) != null) {
            return request;
        }
        return new WatchedRequest(request, watch);
    }
}
