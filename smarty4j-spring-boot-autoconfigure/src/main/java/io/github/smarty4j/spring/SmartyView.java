package io.github.smarty4j.spring;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.View;

/**
 * A template, or one {@code {block}} of it, as a Spring MVC view. A {@link SmartyViewResolver} makes it.
 *
 * <p>The template's variables are the request's attributes, the flash attributes, the path variables and the model, each
 * hiding the one before. Unless it is streamed, the page is rendered in full before any of it is sent, so a failure leaves the response
 * free for an error page.
 */
public final class SmartyView implements View {

    /** The model attribute that names a layout in place of the default one. The empty string means no layout. */
    public static final String LAYOUT_ATTRIBUTE = "smarty.layout";

    /**
     * The model attribute that gives the page's cache id, in place of the request's path and query. The controller
     * thereby promises that all requests with this id may share the page, even those with a user or a session.
     */
    public static final String CACHE_ID_ATTRIBUTE = "smarty.cache_id";

    /** The model attribute that gives the page's {@code cache_lifetime}. Zero means that the page is not cached. */
    public static final String CACHE_LIFETIME_ATTRIBUTE = "smarty.cache_lifetime";

    /**
     * The model attribute that sets {@code streaming} for this view. True also keeps the page out of the page cache, which
     * would need it whole.
     */
    public static final String STREAMING_ATTRIBUTE = "smarty.streaming";

    private final ViewRenderer renderer;
    private final String templateName;
    private final @Nullable String block;

    SmartyView(ViewRenderer renderer, String templateName, @Nullable String block) {
        this.renderer = renderer;
        this.templateName = templateName;
        this.block = block;
    }

    /** The template's name, with the resolver's prefix and suffix. */
    public String getTemplateName() {
        return templateName;
    }

    /** The one block that is rendered, or null for the whole page. */
    public @Nullable String getBlock() {
        return block;
    }

    @Override
    public String getContentType() {
        return renderer.contentType();
    }

    @Override
    public void render(@Nullable Map<String, ?> model, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        renderer.render(this, model == null ? Map.of() : model, request, response);
    }

    @Override
    public String toString() {
        return "SmartyView [" + templateName + (block == null ? "" : " :: " + block) + "]";
    }
}
