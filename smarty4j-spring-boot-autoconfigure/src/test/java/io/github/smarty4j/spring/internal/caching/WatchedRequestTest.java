package io.github.smarty4j.spring.internal.caching;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.http.HttpServletRequestWrapper;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class WatchedRequestTest {
    private static final String IN_THE_KEY =
            "getScheme isSecure getServerName getServerPort getContextPath getRequestURI"
                    + " getRequestURL getServletPath getPathInfo getPathTranslated getQueryString getHttpServletMapping";
    private static final String SEEN_BY_BYPASS = "getParameter getParameterMap getParameterNames getParameterValues"
            + " getContentType getContentLength getContentLengthLong getCharacterEncoding isTrailerFieldsReady"
            + " getUserPrincipal getRemoteUser getAuthType isUserInRole authenticate login changeSessionId";
    private static final String NOT_THE_VISITORS = "getServletContext getRequestDispatcher getDispatcherType logout"
            + " getAsyncContext isAsyncStarted isAsyncSupported startAsync isWrapperFor newPushBuilder upgrade"
            + " removeAttribute setCharacterEncoding setRequest";

    /** A later servlet API may bring new ways to read a request. */
    @Test
    void watchesEveryMethodThatIsNotKnownToBeSafe() throws NoSuchMethodException {
        List<String> safe = Arrays.asList(
                String.join(" ", IN_THE_KEY, SEEN_BY_BYPASS, NOT_THE_VISITORS).split(" "));

        for (Method method : HttpServletRequestWrapper.class.getMethods()) {
            if (method.getDeclaringClass() != Object.class && !safe.contains(method.getName())) {
                assertThat(WatchedRequest.class
                                .getMethod(method.getName(), method.getParameterTypes())
                                .getDeclaringClass())
                        .as(method.toString())
                        .isEqualTo(WatchedRequest.class);
            }
        }
    }
}
