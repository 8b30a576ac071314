package io.github.smarty4j.spring.internal.web;

import io.github.smarty4j.Page;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.mvc.annotation.ResponseStatusExceptionResolver;
import org.springframework.web.servlet.view.FragmentsRendering;

/** Takes a finished page from the engine's buffer straight to the response, so headers are set only for one that is sent. */
public final class PageSender {
    private static final String FRAGMENTS_PACKAGE = FragmentsRendering.class.getPackageName();

    private final HttpServletRequest request;
    private final HttpServletResponse response;
    private final String defaultContentType;
    private final Charset charset;

    /** Answers one request. */
    public PageSender(
            HttpServletRequest request, HttpServletResponse response, String defaultContentType, Charset charset) {
        this.request = request;
        this.response = response;
        this.defaultContentType = defaultContentType;
        this.charset = charset;
    }

    /**
     * Tells whether other views write to this response too. {@link FragmentsRendering}, which also carries server-sent
     * events, gives no sign of itself but the private wrapper that it puts round the response.
     */
    public static boolean isShared(HttpServletRequest request, HttpServletResponse response) {
        return response.getClass().getPackageName().equals(FRAGMENTS_PACKAGE)
                || request.getDispatcherType() == DispatcherType.INCLUDE;
    }

    /** Sends a page, which is the {@code whole} response or may be one part among several. */
    public void send(Page page, boolean whole) throws IOException {
        stateContentType();
        ServletOutputStream out;
        try {
            out = response.getOutputStream();
        } catch (IllegalStateException writerInUse) {
            // As when a JSP includes this view.
            ByteArrayOutputStream bytes = new ByteArrayOutputStream(page.length());
            page.writeTo(bytes);
            response.getWriter().write(bytes.toString(charset));
            return;
        }
        if (whole) {
            response.setContentLength(page.length());
        }
        page.writeTo(out);
    }

    /** Gives a cached page without holes its validators, and tells whether the request has been answered by them. */
    public boolean isNotModified(Page page) {
        Instant stored = page.lastModified();
        boolean reads = request.getMethod().equals("GET") || request.getMethod().equals("HEAD");
        if (stored == null
                || !reads
                || isShared(request, response)
                || response.containsHeader(HttpHeaders.ETAG)
                || response.containsHeader(HttpHeaders.LAST_MODIFIED)) {
            return false;
        }
        if (!response.containsHeader(HttpHeaders.CACHE_CONTROL)) {
            // Given only a date, browsers and proxies guess a lifetime, and know nothing of our key.
            response.setHeader(HttpHeaders.CACHE_CONTROL, "private, no-cache");
        }
        // The tag is weak because Tomcat does not compress a response that has a strong one.
        return new ServletWebRequest(request, response)
                .checkNotModified("W/\"" + page.digest() + "\"", stored.toEpochMilli());
    }

    /**
     * Answers with the status that a failure's cause asks for, and tells whether it did. Spring does that for a
     * controller's exception, but a {@code Supplier} in the model runs the controller's query within the view.
     */
    public boolean sendStatusOf(Exception failure) {
        return request.getDispatcherType() != DispatcherType.ERROR
                && !response.isCommitted()
                && new ResponseStatusExceptionResolver().resolveException(request, response, null, failure) != null;
    }

    void stateContentType() {
        // On an error dispatch, a type that is already set was meant for the response that failed.
        if (response.getContentType() == null || request.getDispatcherType() == DispatcherType.ERROR) {
            MediaType produced = producedType();
            if (produced == null && charset.equals(StandardCharsets.UTF_8)) {
                response.setContentType(defaultContentType);
                return;
            }
            MediaType type = produced == null ? MediaType.valueOf(defaultContentType) : produced;
            response.setContentType(new MediaType(type, charset).toString());
        }
        response.setCharacterEncoding(charset.name());
    }

    /** The type in the mapping's {@code produces}, such as a Turbo stream's, if it names just one. */
    private @Nullable MediaType producedType() {
        return request.getAttribute(HandlerMapping.PRODUCIBLE_MEDIA_TYPES_ATTRIBUTE) instanceof Set<?> types
                        && types.size() == 1
                        && types.iterator().next() instanceof MediaType type
                        && type.isConcrete()
                ? type
                : null;
    }
}
