package io.github.smarty4j.spring;

import io.github.smarty4j.Caching;
import io.github.smarty4j.Page;
import io.github.smarty4j.Smarty;
import io.github.smarty4j.SmartyException;
import io.github.smarty4j.Template;
import io.github.smarty4j.Theme;
import io.github.smarty4j.spring.internal.caching.PersonalValues;
import io.github.smarty4j.spring.internal.caching.ViewCaching;
import io.github.smarty4j.spring.internal.observation.TemplateObservations;
import io.github.smarty4j.spring.internal.web.FailurePage;
import io.github.smarty4j.spring.internal.web.PageSender;
import io.github.smarty4j.spring.internal.web.PageStream;
import io.github.smarty4j.spring.internal.web.RequestAttributes;
import io.github.smarty4j.spring.internal.web.ServletVariables;
import io.micrometer.observation.ObservationRegistry;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.TimeZoneAwareLocaleContext;
import org.springframework.http.HttpHeaders;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.LocaleContextResolver;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.i18n.AcceptHeaderLocaleResolver;
import org.springframework.web.servlet.support.RequestContextUtils;

/** Turns a request and a model into one render of a view, with the settings that all views of a resolver share. */
final class ViewRenderer {
    private static final Log logger = LogFactory.getLog(SmartyView.class);
    private static final String THEME_ATTRIBUTE = ViewRenderer.class.getName() + ".THEME";

    private final Smarty smarty;
    private String suffix = SmartyViewResolver.DEFAULT_SUFFIX;
    private String contentType = "text/html;charset=UTF-8";
    private @Nullable String layout;
    private @Nullable SmartyThemeResolver themeResolver;
    private List<SmartyViewCustomizer> customizers = List.of();
    private @Nullable TemplateObservations observations;
    private boolean showFailures;

    ViewRenderer(Smarty smarty) {
        this.smarty = smarty;
    }

    void setSuffix(String suffix) {
        this.suffix = suffix;
    }

    void setContentType(String contentType) {
        this.contentType = contentType;
    }

    void setLayout(@Nullable String layout) {
        this.layout = layout;
    }

    void setThemeResolver(@Nullable SmartyThemeResolver themeResolver) {
        this.themeResolver = themeResolver;
    }

    void setCustomizers(List<? extends SmartyViewCustomizer> customizers) {
        this.customizers = List.copyOf(customizers);
    }

    void setObservationRegistry(ObservationRegistry registry) {
        observations =
                registry == ObservationRegistry.NOOP ? null : new TemplateObservations("smarty.render", registry);
    }

    void setShowFailures(boolean showFailures) {
        this.showFailures = showFailures;
    }

    String contentType() {
        return contentType;
    }

    String withSuffix(String name) {
        return name.endsWith(suffix) ? name : name + suffix;
    }

    boolean hasThemes() {
        return themeResolver != null;
    }

    @Nullable
    Theme theme(HttpServletRequest request) {
        if (themeResolver == null) {
            return null;
        }
        Object known = request.getAttribute(THEME_ATTRIBUTE);
        if (known != null) {
            return known instanceof Theme theme ? theme : null;
        }
        // Marked first, so that a resolver that throws is not asked again for the error page.
        request.setAttribute(THEME_ATTRIBUTE, false);
        Theme theme = themeResolver.resolveTheme(request);
        if (theme != null) {
            request.setAttribute(THEME_ATTRIBUTE, theme);
        }
        return theme;
    }

    void render(SmartyView view, Map<String, ?> given, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        if (SmartyFragments.isNone(given)) {
            return;
        }
        boolean whole = view.getBlock() == null && !PageSender.isShared(request, response);
        Template template = prepare(view, request);
        Map<String, ?> model = PageRecords.spread(given, template);
        assign(template, model, request);
        if (whole) {
            applyLayout(template, model);
        }
        SmartyFragments.apply(template, model);
        applyStreaming(template, model);
        ViewRequest viewRequest = new ViewRequest(request, response, model);
        template.attribute(ViewRequest.class, viewRequest);
        for (SmartyViewCustomizer customizer : customizers) {
            customizer.customize(template, viewRequest);
        }
        ViewCaching.apply(template, model, request, response);
        PageSender sender = new PageSender(request, response, contentType, (Charset) template.option("output_charset"));
        try {
            if (whole
                    && Boolean.TRUE.equals(template.option("streaming"))
                    && template.option("caching") == Caching.OFF) {
                new PageStream(sender, request, response)
                        .send(out -> observe(view, () -> {
                            template.display(out);
                            return out;
                        }));
                return;
            }
            try (Page page = observe(view, template::render)) {
                if (!Boolean.TRUE.equals(template.option("cache_modified_check")) || !sender.isNotModified(page)) {
                    sender.send(page, whole);
                }
            }
        } catch (SmartyException failure) {
            if (whole && sender.sendStatusOf(failure)) {
                return;
            }
            if (!showFailures || response.isCommitted()) {
                throw failure;
            }
            logger.error("Cannot render " + view, failure);
            FailurePage.send(failure, response);
        }
    }

    private <T> T observe(SmartyView view, Supplier<T> render) {
        return observations == null ? render.get() : observations.observe(view.getTemplateName(), render);
    }

    private static void applyStreaming(Template template, Map<String, ?> model) {
        Object chosen = model.get(SmartyView.STREAMING_ATTRIBUTE);
        if (chosen != null
                && Boolean.TRUE.equals(template.option("streaming", chosen).option("streaming"))) {
            template.option("caching", Caching.OFF);
        }
    }

    private static void assign(Template template, Map<String, ?> model, HttpServletRequest request) {
        RequestAttributes.assign(template, model, request);
        Map<String, ?> flash = RequestContextUtils.getInputFlashMap(request);
        if (flash != null) {
            flash.forEach(template::assignNocache);
        }
        assignAll(template, request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE));
        assignAll(template, request.getAttribute(View.PATH_VARIABLES));
        template.assign(model).request(new ServletVariables(request));
        PersonalValues.withhold(template, model);
    }

    private Template prepare(SmartyView view, HttpServletRequest request) {
        Template template = smarty.createTemplate(view.getTemplateName());
        applyLocale(template, request);
        Theme theme = theme(request);
        if (theme != null) {
            template.theme(theme);
        }
        String block = view.getBlock();
        return block == null ? template : template.block(block);
    }

    private static void assignAll(Template template, @Nullable Object variables) {
        if (variables instanceof Map<?, ?> map && !map.isEmpty()) {
            map.forEach((name, value) -> template.assign(name.toString(), value));
        }
    }

    private void applyLayout(Template template, Map<String, ?> model) {
        Object chosen = model.get(SmartyView.LAYOUT_ATTRIBUTE);
        String name = chosen == null ? layout : chosen.toString();
        if (name != null && !name.isEmpty()) {
            template.layout(withSuffix(name));
        }
    }

    private static void applyLocale(Template template, HttpServletRequest request) {
        LocaleResolver resolver = RequestContextUtils.getLocaleResolver(request);
        if (resolver instanceof LocaleContextResolver contexts) {
            LocaleContext context = contexts.resolveLocaleContext(request);
            Locale locale = context.getLocale();
            if (locale != null) {
                template.locale(locale);
            }
            if (context instanceof TimeZoneAwareLocaleContext zoned && zoned.getTimeZone() != null) {
                template.timeZone(zoned.getTimeZone().toZoneId());
            }
        } else if (statesLocale(resolver, request)) {
            template.locale(resolver == null ? request.getLocale() : resolver.resolveLocale(request));
        }
    }

    /** Where Spring would fall back on the server's locale, the engine's {@code locale} option is the better default. */
    private static boolean statesLocale(@Nullable LocaleResolver resolver, HttpServletRequest request) {
        boolean byHeaderAlone = resolver == null
                || (resolver.getClass() == AcceptHeaderLocaleResolver.class
                        && ((AcceptHeaderLocaleResolver) resolver)
                                .getSupportedLocales()
                                .isEmpty());
        return !byHeaderAlone
                || request.getHeader(HttpHeaders.ACCEPT_LANGUAGE) != null
                || (resolver != null && !resolver.resolveLocale(request).equals(request.getLocale()));
    }
}
