package io.github.smarty4j.spring.internal.caching;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.web.servlet.HandlerInterceptor;

/** Looks for a user or a session once all filters have run, since the controller may end them before the view could. */
final class VisitorInterceptor implements HandlerInterceptor {

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        RequestWatch watch = RequestWatch.of(request);
        if (watch != null) {
            String visitor = Bypass.knownVisitor(request);
            if (visitor != null) {
                watch.refuse(visitor);
            } else if (Bypass.SECURITY) {
                SecurityUser.watchAnonymous(watch);
            }
        }
        return true;
    }
}
