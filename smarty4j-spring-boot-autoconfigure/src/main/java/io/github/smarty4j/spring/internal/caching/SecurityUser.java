package io.github.smarty4j.spring.internal.caching;

import org.springframework.security.authentication.AnonymousAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.authentication.WebAuthenticationDetails;

/** Loaded only where Spring Security is, which may know of a user without telling the servlet API. */
final class SecurityUser {
    private SecurityUser() {}

    static boolean isPresent() {
        Authentication user = SecurityContextHolder.getContext().getAuthentication();
        return user != null && !(user instanceof AnonymousAuthenticationToken);
    }

    /** Even an anonymous visitor's token holds the client's address. */
    static void watchAnonymous(RequestWatch watch) {
        if (SecurityContextHolder.getContext().getAuthentication() instanceof AnonymousAuthenticationToken token
                && token.getDetails() instanceof WebAuthenticationDetails details
                && details.getClass() == WebAuthenticationDetails.class) {
            token.setDetails(new WatchedDetails(details, watch));
        }
    }

    private static final class WatchedDetails extends WebAuthenticationDetails {
        private static final long serialVersionUID = 1L;

        private final transient RequestWatch watch;

        WatchedDetails(WebAuthenticationDetails details, RequestWatch watch) {
            super(details.getRemoteAddress(), details.getSessionId());
            this.watch = watch;
        }

        @Override
        public String getRemoteAddress() {
            return read(super.getRemoteAddress());
        }

        @Override
        public String toString() {
            return read(super.toString());
        }

        private String read(String withAddress) {
            watch.read("the client's address in the security context", true);
            return withAddress;
        }

        private Object writeReplace() {
            return new WebAuthenticationDetails(getRemoteAddress(), getSessionId());
        }
    }
}
