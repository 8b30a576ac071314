package io.github.smarty4j.spring.test;

import io.github.smarty4j.spring.SmartyViewResolver;
import java.lang.reflect.UndeclaredThrowableException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.security.Principal;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.convert.ConversionService;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.util.Assert;
import org.springframework.util.StringUtils;
import org.springframework.validation.BindingResult;
import org.springframework.validation.DataBinder;
import org.springframework.validation.MapBindingResult;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.View;
import org.springframework.web.util.UriComponents;
import org.springframework.web.util.UriComponentsBuilder;

/** One request for a view, from {@link TemplateTester#view}. It is for {@code /}, in English, and has no user. */
public final class TestView {
    private final WebApplicationContext application;
    private final String name;
    private final Map<String, @Nullable Object> model = new LinkedHashMap<>();
    private String url = "/";
    private Locale locale = Locale.ENGLISH;
    private @Nullable Principal user;

    TestView(WebApplicationContext application, String name) {
        this.application = application;
        this.name = name;
    }

    /** Adds an attribute to the model. */
    public TestView model(String attribute, @Nullable Object value) {
        model.put(attribute, value);
        return this;
    }

    /**
     * Rejects a field of an object in the model, or with a null field the whole object.
     *
     * @param message a code of the message bundles, or else the text itself
     */
    public TestView error(String attribute, @Nullable String field, String message) {
        Object target = model.get(attribute);
        Assert.notNull(target, () -> "The model has no '" + attribute + "' to reject. Add it first");
        Object result =
                model.computeIfAbsent(BindingResult.MODEL_KEY_PREFIX + attribute, key -> bind(target, attribute));
        ((BindingResult) result).rejectValue(field, message, message);
        return this;
    }

    /** Sets the request's path within the application, and its query, as a browser sends them: {@code /orders?page=2}. */
    public TestView url(String url) {
        this.url = url;
        return this;
    }

    /** Sets the locale of messages and formats. */
    public TestView locale(Locale locale) {
        this.locale = locale;
        return this;
    }

    /** Logs a user in. With Spring Security, each role is an authority with the prefix {@code ROLE_}. */
    public TestView user(String name, String... roles) {
        return user(TemplateTester.SECURITY ? TestSecurity.user(name, roles) : () -> name);
    }

    /** Logs a user in. Give Spring Security's {@code Authentication} for a principal or authorities of your own. */
    public TestView user(Principal user) {
        this.user = user;
        return this;
    }

    /**
     * Renders the view, with its layout.
     *
     * @throws io.github.smarty4j.SmartyException if the template fails
     * @throws IllegalArgumentException if there is no such view
     */
    public String render() {
        MockHttpServletRequest request = request();
        MockHttpServletResponse response = new MockHttpServletResponse();
        RequestAttributes outerRequest = RequestContextHolder.getRequestAttributes();
        LocaleContext outerLocale = LocaleContextHolder.getLocaleContext();
        ServletRequestAttributes attributes = new ServletRequestAttributes(request, response);
        Runnable logOut = TemplateTester.SECURITY ? TestSecurity.enter(request) : () -> {};
        RequestContextHolder.setRequestAttributes(attributes);
        LocaleContextHolder.setLocale(locale);
        try {
            View view = application.getBean(SmartyViewResolver.class).resolveViewName(name, locale);
            Assert.notNull(view, () -> "There is no view '" + name + "'. The log says where it was looked for");
            view.render(model, request, response);
            Assert.state(
                    response.getStatus() < 400,
                    () -> "The view '" + name + "' answered with the status " + response.getStatus());
            return response.getContentAsString(StandardCharsets.UTF_8);
        } catch (RuntimeException failure) {
            throw failure;
        } catch (Exception failure) {
            throw new UndeclaredThrowableException(failure);
        } finally {
            attributes.requestCompleted();
            logOut.run();
            LocaleContextHolder.setLocaleContext(outerLocale);
            RequestContextHolder.setRequestAttributes(outerRequest);
        }
    }

    /** Sets what the container and the dispatcher would. */
    private MockHttpServletRequest request() {
        String contextPath = StringUtils.trimTrailingCharacter(
                application.getEnvironment().getProperty("server.servlet.context-path", ""), '/');
        UriComponents address = UriComponentsBuilder.fromUriString(url).build();
        MockHttpServletRequest request =
                new MockHttpServletRequest(application.getServletContext(), "GET", contextPath + address.getPath());
        request.setContextPath(contextPath);
        request.setQueryString(address.getQuery());
        address.getQueryParams()
                .forEach((key, values) -> values.forEach(value -> request.addParameter(decode(key), decode(value))));
        request.addPreferredLocale(locale);
        request.setUserPrincipal(user);
        request.setRemoteUser(user == null ? null : user.getName());
        request.setAttribute(DispatcherServlet.WEB_APPLICATION_CONTEXT_ATTRIBUTE, application);
        request.setAttribute(ConversionService.class.getName(), conversion());
        return request;
    }

    private BindingResult bind(Object target, String attribute) {
        if (target instanceof Map<?, ?> map) {
            return new MapBindingResult(map, attribute);
        }
        DataBinder binder = new DataBinder(target, attribute);
        binder.setConversionService(conversion());
        return binder.getBindingResult();
    }

    private ConversionService conversion() {
        return application.getBean("mvcConversionService", ConversionService.class);
    }

    private static String decode(@Nullable String text) {
        return text == null ? "" : URLDecoder.decode(text, StandardCharsets.UTF_8);
    }
}
