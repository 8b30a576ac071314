package io.github.smarty4j.spring.internal.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.web.filter.ShallowEtagHeaderFilter;
import org.springframework.web.util.DisconnectedClientHelper;

/**
 * Takes a streamed page to the response, which it leaves untouched until the first flush. So a page that fails before then
 * still gets the error page, and one that ends before then is sent with its length.
 */
public final class PageStream extends OutputStream {
    private static final Log logger = LogFactory.getLog("io.github.smarty4j.streaming");

    /** By name, since Spring Security may be absent. */
    private static final String CSRF_TOKEN = "org.springframework.security.web.csrf.CsrfToken";

    private final PageSender sender;
    private final HttpServletRequest request;
    private final HttpServletResponse response;
    private final ByteArrayOutputStream first = new ByteArrayOutputStream(0);
    private @Nullable OutputStream body;

    /** Answers one request. */
    public PageStream(PageSender sender, HttpServletRequest request, HttpServletResponse response) {
        this.sender = sender;
        this.request = request;
        this.response = response;
    }

    /**
     * Sends what a render writes. Its failure is passed on: if the response is committed by then, the container breaks off
     * the connection.
     */
    public void send(Consumer<OutputStream> render) throws IOException {
        try {
            render.accept(this);
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof HeadersSent) {
                return;
            }
            discard();
            if (!DisconnectedClientHelper.isClientDisconnectedException(e)) {
                throw e.getCause();
            }
            logger.debug("The client left before the page at " + request.getRequestURI() + " had ended");
            return;
        } catch (RuntimeException e) {
            discard();
            throw e;
        }
        if (body == null) {
            sender.stateContentType();
            response.setContentLength(first.size());
            first.writeTo(response.getOutputStream());
        }
    }

    /** A filter that collects the response must not go on to send half a page. */
    private void discard() {
        if (body != null && !response.isCommitted()) {
            response.resetBuffer();
        }
    }

    @Override
    public void write(int b) throws IOException {
        (body == null ? first : body).write(b);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        (body == null ? first : body).write(bytes, from, length);
    }

    @Override
    public void flush() throws IOException {
        if (body == null) {
            if (request.getAttribute(CSRF_TOKEN) != null) {
                DeferredToken.load(request);
            }
            ShallowEtagHeaderFilter.disableContentCaching(request);
            sender.stateContentType();
            body = response.getOutputStream();
            first.writeTo(body);
        }
        body.flush();
        if (request.getMethod().equals("HEAD")) {
            // The container would drop all the rest, and so never notice that the client has left.
            throw new HeadersSent();
        }
    }

    private static final class HeadersSent extends IOException {
        private static final long serialVersionUID = 1L;
    }

    /** A token is made when it is first read, and its session or cookie needs a header. A form may come after the headers. */
    private static final class DeferredToken {
        static void load(HttpServletRequest request) {
            if (request.getAttribute(CSRF_TOKEN) instanceof CsrfToken token) {
                token.getToken();
            }
        }
    }
}
