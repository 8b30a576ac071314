package io.github.smarty4j.spring.test;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanDefinitionCustomizer;
import org.springframework.boot.context.config.ConfigDataEnvironmentPostProcessor;
import org.springframework.context.annotation.AnnotatedBeanDefinitionReader;
import org.springframework.core.env.MapPropertySource;
import org.springframework.mock.web.MockServletContext;
import org.springframework.util.Assert;
import org.springframework.util.ClassUtils;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.context.support.GenericWebApplicationContext;

/**
 * Renders views as the application would, without starting it. It reads the {@code application.*} files and the message
 * bundles, and has the starter's tags, but none of the application's beans unless they are added. Nothing is cached.
 *
 * <p>Set it up before the first {@link #view}, and share it among tests: it keeps its compiled templates.
 */
public final class TemplateTester implements AutoCloseable {
    static final boolean SECURITY = ClassUtils.isPresent(
            "org.springframework.security.web.csrf.CsrfToken", TemplateTester.class.getClassLoader());

    private final Map<String, Object> properties = new LinkedHashMap<>();
    private final List<Consumer<GenericWebApplicationContext>> beans = new ArrayList<>();
    private @Nullable GenericWebApplicationContext context;

    /** Makes a tester, which starts nothing yet. */
    public TemplateTester() {
        // A failure must be thrown and not shown, and one broken template must fail only its own tests.
        properties.put("smarty.development", false);
        properties.put("smarty.precompile", false);
        // Components are cached even where pages are not, and a test must not see those of the one before.
        properties.put("smarty.caching", false);
        properties.put("smarty.force-cache", true);
    }

    /** Sets a property, over that of the {@code application.*} files. */
    public synchronized TemplateTester property(String key, Object value) {
        requireNotStarted();
        properties.put(key, value);
        return this;
    }

    /**
     * Adds beans by their classes: plugins, customizers, configurations, or controllers for <code>{mvc_url}</code>.
     * Each is created only if something needs it.
     */
    public synchronized TemplateTester beans(Class<?>... classes) {
        requireNotStarted();
        BeanDefinitionCustomizer lazy = definition -> definition.setLazyInit(true);
        for (Class<?> type : classes) {
            beans.add(
                    application -> new AnnotatedBeanDefinitionReader(application).registerBean(type, null, null, lazy));
        }
        return this;
    }

    /** Adds an object as a bean, such as a mock that a plugin or a global needs. */
    public synchronized TemplateTester bean(String name, Object bean) {
        requireNotStarted();
        beans.add(application -> application.getBeanFactory().registerSingleton(name, bean));
        return this;
    }

    /** Starts a request for a view, named as a controller would name it: {@code orders/edit}, {@code cart :: total}. */
    public synchronized TestView view(String name) {
        if (context == null) {
            context = start();
        }
        return new TestView(context, name);
    }

    /** Destroys the beans. */
    @Override
    public synchronized void close() {
        if (context != null) {
            context.close();
            context = null;
        }
    }

    private GenericWebApplicationContext start() {
        MockServletContext servlets = new MockServletContext();
        GenericWebApplicationContext application = new GenericWebApplicationContext(servlets);
        servlets.setAttribute(WebApplicationContext.ROOT_WEB_APPLICATION_CONTEXT_ATTRIBUTE, application);
        application.getEnvironment().getPropertySources().addFirst(new MapPropertySource("TemplateTester", properties));
        ConfigDataEnvironmentPostProcessor.applyTo(application.getEnvironment());
        beans.forEach(bean -> bean.accept(application));
        new AnnotatedBeanDefinitionReader(application).register(TesterConfiguration.class);
        if (SECURITY) {
            TestSecurity.register(application);
        }
        application.refresh();
        return application;
    }

    private void requireNotStarted() {
        Assert.state(context == null, "A TemplateTester takes properties and beans only before its first view");
    }
}
