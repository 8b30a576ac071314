package io.github.smarty4j.spring.internal.web;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.view.FragmentsRendering;

/**
 * Takes a page from the engine's buffer straight to the response. The engine writes a page in one call, after it has
 * rendered, so the headers are set only for a page that will be sent, and its length is known.
 */
public final class PageStream extends OutputStream {
    private static final String FRAGMENTS_PACKAGE = FragmentsRendering.class.getPackageName();

    private final HttpServletRequest request;
    private final HttpServletResponse response;
    private final String defaultContentType;
    private final boolean whole;
    private boolean written;

    /** Makes the stream for one page, which is the {@code whole} response or may be one part among several. */
    public PageStream(
            HttpServletRequest request, HttpServletResponse response, String defaultContentType, boolean whole) {
        this.request = request;
        this.response = response;
        this.defaultContentType = defaultContentType;
        this.whole = whole;
    }

    /**
     * Tells whether other views write to this response too. {@link FragmentsRendering}, which also carries server-sent
     * events, gives no sign of itself but the private wrapper that it puts round the response.
     */
    public static boolean isShared(HttpServletRequest request, HttpServletResponse response) {
        return response.getClass().getPackageName().equals(FRAGMENTS_PACKAGE)
                || request.getDispatcherType() == DispatcherType.INCLUDE;
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] page, int offset, int length) throws IOException {
        written = true;
        stateContentType();
        ServletOutputStream out;
        try {
            out = response.getOutputStream();
        } catch (IllegalStateException writerInUse) {
            // As when a JSP includes this view.
            response.getWriter().write(new String(page, offset, length, StandardCharsets.UTF_8));
            return;
        }
        if (whole) {
            response.setContentLength(length);
        }
        out.write(page, offset, length);
    }

    /** Gives an empty page its content type too. */
    public void finish() {
        if (!written) {
            stateContentType();
        }
    }

    private void stateContentType() {
        // On an error dispatch, a type that is already set was meant for the response that failed.
        if (response.getContentType() == null || request.getDispatcherType() == DispatcherType.ERROR) {
            MediaType produced = producedType();
            if (produced == null) {
                response.setContentType(defaultContentType);
                return;
            }
            response.setContentType(produced.toString());
        }
        response.setCharacterEncoding(StandardCharsets.UTF_8.name());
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
