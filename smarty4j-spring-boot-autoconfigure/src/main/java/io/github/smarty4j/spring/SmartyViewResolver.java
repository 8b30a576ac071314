package io.github.smarty4j.spring;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.Template;
import io.github.smarty4j.Theme;
import io.micrometer.observation.ObservationRegistry;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.util.Assert;
import org.springframework.util.MimeType;
import org.springframework.util.PatternMatchUtils;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.ViewResolver;
import org.springframework.web.servlet.view.InternalResourceView;
import org.springframework.web.servlet.view.RedirectView;
import org.springframework.web.servlet.view.UrlBasedViewResolver;

/**
 * Resolves {@code products} to the template {@code products.tpl}, and {@code products :: list} to its block {@code
 * list}. It answers only for templates that exist, so other resolvers can follow it.
 *
 * <p>A view name may come from a URL, so one that holds {@code ..} or names a resource type, such as {@code string:},
 * is never resolved. Set the properties before the resolver is first used.
 */
public class SmartyViewResolver implements ViewResolver, Ordered {

    /** The suffix of templates, unless another is set. */
    public static final String DEFAULT_SUFFIX = ".tpl";

    /** Ahead of the resolvers that answer for every name, such as Thymeleaf's and that for JSPs. */
    public static final int DEFAULT_ORDER = Ordered.LOWEST_PRECEDENCE - 10;

    /** Left to the resolver of htmx-spring-boot, which may come later, and answers with a header of htmx's. */
    private static final String HTMX_REDIRECT = UrlBasedViewResolver.REDIRECT_URL_PREFIX + "htmx:";

    private final ViewRenderer renderer;
    private final ViewCatalog views;
    private String @Nullable [] viewNames;
    private int order = DEFAULT_ORDER;

    /** Makes a resolver for the templates of an engine. */
    public SmartyViewResolver(Smarty smarty) {
        renderer = new ViewRenderer(smarty);
        views = new ViewCatalog(smarty, renderer);
    }

    /** Sets what goes before a view's name, such as {@code pages/} or {@code db:}. */
    public void setPrefix(String prefix) {
        views.setPrefix(prefix);
    }

    /** Sets what goes after the name of a view or layout that does not end with it already. */
    public void setSuffix(String suffix) {
        renderer.setSuffix(suffix);
    }

    /** Limits the resolver to names that match one of these patterns, in which {@code *} is any text. */
    public void setViewNames(String... viewNames) {
        this.viewNames = viewNames.length == 0 ? null : viewNames.clone();
    }

    /**
     * Sets the content type of pages whose controller sets none.
     *
     * @throws IllegalArgumentException if it is malformed, or names a charset other than UTF-8
     */
    public void setContentType(String contentType) {
        MimeType type = MimeType.valueOf(contentType);
        Charset charset = type.getCharset();
        Assert.isTrue(
                charset == null || charset.equals(StandardCharsets.UTF_8),
                "pages are written as UTF-8, unless the option output_charset names another set");
        renderer.setContentType(new MimeType(type, StandardCharsets.UTF_8).toString());
    }

    /** Sets the template that wraps every whole page, as {@link Template#layout} does, or null for none. */
    public void setLayout(@Nullable String layout) {
        renderer.setLayout(layout);
    }

    /** Sets what chooses each request's theme. */
    public void setThemeResolver(@Nullable SmartyThemeResolver themeResolver) {
        renderer.setThemeResolver(themeResolver);
    }

    /** Sets what adjusts each render, in the order to be called. */
    public void setCustomizers(List<? extends SmartyViewCustomizer> customizers) {
        renderer.setCustomizers(customizers);
    }

    /** Sets where renders are observed, as {@code smarty.render}. */
    public void setObservationRegistry(ObservationRegistry registry) {
        renderer.setObservationRegistry(registry);
    }

    /**
     * Sets whether new templates are found at once, and a failing one answers with a page that shows its source. Never
     * turn this on where visitors should not see that.
     */
    public void setDevelopment(boolean development) {
        views.setRemember(!development);
        renderer.setShowFailures(development);
    }

    /** Sets the place among view resolvers; lower comes first. */
    public void setOrder(int order) {
        this.order = order;
    }

    @Override
    public int getOrder() {
        return order;
    }

    @Override
    public @Nullable View resolveViewName(String viewName, Locale locale) {
        if (viewName.startsWith(HTMX_REDIRECT)) {
            return null;
        }
        if (viewName.startsWith(UrlBasedViewResolver.REDIRECT_URL_PREFIX)) {
            return new RedirectView(viewName.substring(UrlBasedViewResolver.REDIRECT_URL_PREFIX.length()), true);
        }
        if (viewName.startsWith(UrlBasedViewResolver.FORWARD_URL_PREFIX)) {
            return new InternalResourceView(viewName.substring(UrlBasedViewResolver.FORWARD_URL_PREFIX.length()));
        }
        if (viewNames != null && !PatternMatchUtils.simpleMatch(viewNames, ViewName.page(viewName))) {
            return null;
        }
        return views.find(viewName, currentTheme());
    }

    private @Nullable Theme currentTheme() {
        return renderer.hasThemes()
                        && RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes attributes
                ? renderer.theme(attributes.getRequest())
                : null;
    }
}
