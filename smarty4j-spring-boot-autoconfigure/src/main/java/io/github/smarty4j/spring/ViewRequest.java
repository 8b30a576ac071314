package io.github.smarty4j.spring;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.support.RequestContext;

/**
 * The request that a view is answering. A plugin gets it from {@code context.attribute(ViewRequest.class)}, which is
 * null when a template is rendered outside a view, as an e-mail is. Templates cannot reach it.
 */
public final class ViewRequest {
    private final HttpServletRequest request;
    private final HttpServletResponse response;
    private final Map<String, ? extends @Nullable Object> model;
    private @Nullable RequestContext requestContext;

    /** Describes one render of a view. The model is not copied. */
    public ViewRequest(
            HttpServletRequest request, HttpServletResponse response, Map<String, ? extends @Nullable Object> model) {
        this.request = request;
        this.response = response;
        this.model = model;
    }

    /** The servlet request. */
    public HttpServletRequest request() {
        return request;
    }

    /** The servlet response, to which nothing of the page is written until the render ends, unless it is streamed. */
    public HttpServletResponse response() {
        return response;
    }

    /** The controller's model, with its binding results. */
    public Map<String, @Nullable Object> model() {
        return Collections.unmodifiableMap(model);
    }

    /** Spring's access to messages, binding errors and the {@code RequestDataValueProcessor}, made on first use. */
    public RequestContext requestContext() {
        RequestContext context = requestContext;
        if (context == null) {
            context = new RequestContext(request, response, request.getServletContext(), model());
            requestContext = context;
        }
        return context;
    }
}
