package io.github.smarty4j.spring.internal.caching;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.context.i18n.SimpleLocaleContext;
import org.springframework.web.filter.ForwardedHeaderFilter;

/**
 * Watches what Spring's filters have copied from the request, and now give without asking it: the wrapper of {@link
 * ForwardedHeaderFilter}, the thread's locale, and an anonymous visitor's address in the security context.
 */
final class RewatchFilter implements Filter {
    private final boolean afterSecurity;

    RewatchFilter(boolean afterSecurity) {
        this.afterSecurity = afterSecurity;
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        RequestWatch watch = RequestWatch.of(request);
        if (watch == null || !(request instanceof HttpServletRequest http)) {
            chain.doFilter(request, response);
            return;
        }
        if (afterSecurity && Bypass.SECURITY) {
            SecurityUser.watchAnonymous(watch);
        }
        LocaleContext copy = LocaleContextHolder.getLocaleContext();
        boolean copied = copy != null && copy.getClass() == SimpleLocaleContext.class;
        if (copy != null && copied) {
            LocaleContextHolder.setLocaleContext(new WatchedLocale(copy, watch));
        }
        try {
            chain.doFilter(isForwarded(http) ? new WatchedRequest(http, watch) : request, response);
        } finally {
            if (copied) {
                LocaleContextHolder.setLocaleContext(copy);
            }
        }
    }

    private record WatchedLocale(LocaleContext copy, RequestWatch watch) implements LocaleContext {
        @Override
        public @Nullable Locale getLocale() {
            watch.readHeader(RequestWatch.LOCALE, true);
            return copy.getLocale();
        }
    }

    private static boolean isForwarded(ServletRequest request) {
        return request instanceof ServletRequestWrapper wrapper
                && !(wrapper instanceof WatchedRequest)
                && (wrapper.getClass().getNestHost() == ForwardedHeaderFilter.class
                        || isForwarded(wrapper.getRequest()));
    }
}
