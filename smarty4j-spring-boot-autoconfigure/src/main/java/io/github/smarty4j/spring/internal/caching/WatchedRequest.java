package io.github.smarty4j.spring.internal.caching;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.ServletConnection;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpSession;
import jakarta.servlet.http.Part;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.Collection;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.function.HandlerFunction;
import org.springframework.web.servlet.support.RequestContext;

/**
 * Tells a {@link RequestWatch} of each read. The methods that it leaves alone give the address, or else the user or the
 * body's type and parameters, for which {@link Bypass} looks whether they are read or not.
 */
final class WatchedRequest extends HttpServletRequestWrapper {
    /** How the names start of the attributes that hold only the address, the locale and Spring's own machinery. */
    private static final List<String> SHARED_ATTRIBUTES = List.of(
            RequestWatch.ATTRIBUTE,
            HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE,
            HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE,
            HandlerMapping.PATH_WITHIN_HANDLER_MAPPING_ATTRIBUTE,
            HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE,
            HandlerMapping.MATRIX_VARIABLES_ATTRIBUTE,
            RequestContext.WEB_APPLICATION_CONTEXT_ATTRIBUTE,
            View.PATH_VARIABLES,
            "jakarta.servlet.async.",
            "jakarta.servlet.forward.",
            "jakarta.servlet.include.",
            "org.apache.catalina.core.DISPATCHER_",
            "org.springframework.core.convert.",
            "org.springframework.test.web.servlet.",
            "org.springframework.web.context.request.async.",
            "org.springframework.web.servlet.DispatcherServlet.",
            "org.springframework.web.servlet.i18n.",
            "org.springframework.web.servlet.resource.",
            "org.springframework.web.util.");

    private final RequestWatch watch;

    WatchedRequest(HttpServletRequest request, RequestWatch watch) {
        super(request);
        this.watch = watch;
    }

    @Override
    public @Nullable String getHeader(String name) {
        readHeader(name);
        return super.getHeader(name);
    }

    @Override
    public Enumeration<String> getHeaders(String name) {
        if (watch.form() == null || !Readers.isBinding()) {
            readHeader(name);
        }
        return super.getHeaders(name);
    }

    @Override
    public int getIntHeader(String name) {
        readHeader(name);
        return super.getIntHeader(name);
    }

    @Override
    public long getDateHeader(String name) {
        readHeader(name);
        return super.getDateHeader(name);
    }

    @Override
    public Enumeration<String> getHeaderNames() {
        Class<?> form = watch.form();
        if (form == null || !Readers.isBinding()) {
            watch.read("all headers", true);
        } else {
            for (String name : Collections.list(super.getHeaderNames())) {
                if (FormBinding.mayTake(form, name)) {
                    readHeader(name);
                }
            }
        }
        return super.getHeaderNames();
    }

    @Override
    public Cookie @Nullable [] getCookies() {
        Cookie[] cookies = super.getCookies();
        watch.readHeader(HttpHeaders.COOKIE, cookies != null);
        return cookies;
    }

    @Override
    public Locale getLocale() {
        watch.readHeader(RequestWatch.LOCALE, true);
        return super.getLocale();
    }

    @Override
    public Enumeration<Locale> getLocales() {
        readHeader(HttpHeaders.ACCEPT_LANGUAGE);
        return super.getLocales();
    }

    private void readHeader(String name) {
        watch.readHeader(name, super.getHeader(name) != null);
    }

    /** HEAD shares the page of GET, which is right unless the application tells them apart. */
    @Override
    public String getMethod() {
        String method = super.getMethod();
        if (!method.equals("GET")) {
            Class<?> reader = Readers.current();
            if (reader != null && Readers.isApplication(reader)) {
                watch.refuse(reader.getName() + " reads the method, which is " + method);
            }
        }
        return method;
    }

    @Override
    public @Nullable Object getAttribute(String name) {
        Object value = super.getAttribute(name);
        if (!isShared(name)) {
            watch.read("the request attribute " + name, value != null);
        }
        return value;
    }

    private static boolean isShared(String attribute) {
        for (String start : SHARED_ATTRIBUTES) {
            if (attribute.startsWith(start)) {
                return true;
            }
        }
        // How a OncePerRequestFilter marks a request.
        return attribute.endsWith(".FILTERED");
    }

    @Override
    public Enumeration<String> getAttributeNames() {
        return read("all request attributes", super.getAttributeNames());
    }

    @Override
    public void setAttribute(String name, @Nullable Object value) {
        if (value != null && HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE.equals(name)) {
            if (value instanceof HandlerFunction) {
                watch.refuse("a router function is given a copy of all headers");
            }
            watch.handledBy(
                    value instanceof HandlerMethod
                            ? value.toString()
                            : value.getClass().getName());
        }
        super.setAttribute(name, value);
    }

    @Override
    public @Nullable HttpSession getSession() {
        return getSession(true);
    }

    /** The session may be gone by the time of the view, as after a log-out. */
    @Override
    public @Nullable HttpSession getSession(boolean create) {
        HttpSession session = super.getSession(create);
        if (session != null) {
            watch.refuse(Bypass.SESSION);
        }
        return session;
    }

    @Override
    public @Nullable String getRequestedSessionId() {
        readSessionId();
        return super.getRequestedSessionId();
    }

    @Override
    public boolean isRequestedSessionIdValid() {
        readSessionId();
        return super.isRequestedSessionIdValid();
    }

    @Override
    public boolean isRequestedSessionIdFromCookie() {
        readSessionId();
        return super.isRequestedSessionIdFromCookie();
    }

    @Override
    public boolean isRequestedSessionIdFromURL() {
        readSessionId();
        return super.isRequestedSessionIdFromURL();
    }

    private void readSessionId() {
        watch.read("the session id", super.getRequestedSessionId() != null);
    }

    @Override
    public ServletInputStream getInputStream() throws IOException {
        return read("the body", super.getInputStream());
    }

    @Override
    public BufferedReader getReader() throws IOException {
        return read("the body", super.getReader());
    }

    @Override
    public Collection<Part> getParts() throws IOException, ServletException {
        return read("the body", super.getParts());
    }

    @Override
    public @Nullable Part getPart(String name) throws IOException, ServletException {
        return read("the body", super.getPart(name));
    }

    @Override
    public Map<String, String> getTrailerFields() {
        return read("the trailer", super.getTrailerFields());
    }

    @Override
    public String getRemoteAddr() {
        return read("the client's address", super.getRemoteAddr());
    }

    @Override
    public String getRemoteHost() {
        return read("the client's address", super.getRemoteHost());
    }

    @Override
    public int getRemotePort() {
        return read("the client's port", super.getRemotePort());
    }

    @Override
    public String getLocalAddr() {
        return read("the connection", super.getLocalAddr());
    }

    @Override
    public String getLocalName() {
        return read("the connection", super.getLocalName());
    }

    @Override
    public int getLocalPort() {
        return read("the connection", super.getLocalPort());
    }

    @Override
    public String getProtocol() {
        return read("the connection", super.getProtocol());
    }

    @Override
    public ServletConnection getServletConnection() {
        return read("the connection", super.getServletConnection());
    }

    @Override
    public String getRequestId() {
        return read("the request's id", super.getRequestId());
    }

    @Override
    public String getProtocolRequestId() {
        return read("the request's id", super.getProtocolRequestId());
    }

    /** Unlike the method that Spring calls, this one goes on with the container's own request. */
    @Override
    public AsyncContext startAsync() {
        return read("the unwrapped request", super.startAsync());
    }

    @Override
    public ServletRequest getRequest() {
        if (watch.reason() == null && !Readers.isPlatformUnwrapping()) {
            watch.read("the unwrapped request", true);
        }
        return super.getRequest();
    }

    private <T extends @Nullable Object> T read(String what, T value) {
        watch.read(what, true);
        return value;
    }
}
