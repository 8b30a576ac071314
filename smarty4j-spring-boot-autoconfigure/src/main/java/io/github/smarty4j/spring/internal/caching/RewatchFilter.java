package io.github.smarty4j.spring.internal.caching;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.springframework.web.filter.ForwardedHeaderFilter;

/** Watches the wrapper of {@link ForwardedHeaderFilter}, which gives the client's address without asking the request within. */
final class RewatchFilter implements Filter {

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        RequestWatch watch = RequestWatch.of(request);
        chain.doFilter(
                watch != null && request instanceof HttpServletRequest http && isForwarded(http)
                        ? new WatchedRequest(http, watch)
                        : request,
                response);
    }

    private static boolean isForwarded(ServletRequest request) {
        return request instanceof ServletRequestWrapper wrapper
                && !(wrapper instanceof WatchedRequest)
                && (wrapper.getClass().getNestHost() == ForwardedHeaderFilter.class
                        || isForwarded(wrapper.getRequest()));
    }
}
