package io.github.smarty4j.spring.test;

import jakarta.servlet.http.HttpServletRequest;
import java.security.Principal;
import java.util.List;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetails;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.security.web.csrf.DefaultCsrfToken;
import org.springframework.security.web.servlet.support.csrf.CsrfRequestDataValueProcessor;

/** Does what Spring Security's filters would. It is loaded only where Spring Security is. */
final class TestSecurity {
    private TestSecurity() {}

    static void register(GenericApplicationContext application) {
        if (!application.containsBeanDefinition("requestDataValueProcessor")) {
            application.registerBean("requestDataValueProcessor", CsrfRequestDataValueProcessor.class);
        }
    }

    static Principal user(String name, String... roles) {
        UserDetails user = User.withUsername(name).password("").roles(roles).build();
        return UsernamePasswordAuthenticationToken.authenticated(user, null, user.getAuthorities());
    }

    /** Gives the request a CSRF token and makes its user the thread's, until what is returned is run. */
    static Runnable enter(HttpServletRequest request) {
        CsrfToken token = new DefaultCsrfToken("X-CSRF-TOKEN", "_csrf", "test-token");
        request.setAttribute(CsrfToken.class.getName(), token);
        request.setAttribute(token.getParameterName(), token);
        SecurityContext outer = SecurityContextHolder.getContext();
        Principal user = request.getUserPrincipal();
        if (user != null) {
            SecurityContextHolder.setContext(new SecurityContextImpl(
                    user instanceof Authentication given
                            ? given
                            : UsernamePasswordAuthenticationToken.authenticated(user, null, List.of())));
        }
        return () -> SecurityContextHolder.setContext(outer);
    }
}
