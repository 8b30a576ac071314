package io.github.smarty4j.spring.internal.caching;

import io.github.smarty4j.Caching;
import io.github.smarty4j.Smarty;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import java.util.Objects;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.core.PriorityOrdered;
import org.springframework.core.env.Environment;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.handler.MappedInterceptor;

/** Has requests watched, without which no page is cached under its default id. */
@Configuration(proxyBeanMethods = false)
public final class RequestWatchConfiguration {
    /** Boot's constants for these two moved in Boot 4. */
    private static final int REQUEST_CONTEXT_ORDER = -105;

    private static final int SECURITY_ORDER = -100;

    RequestWatchConfiguration() {}

    @Bean
    FilterRegistrationBean<WatchFilter> smartyWatchFilter(ObjectProvider<Smarty> engines) {
        // Filters are made before the beans that the engine needs.
        SingletonSupplier<Boolean> cachesPages = SingletonSupplier.of(() -> engines.stream()
                .map(smarty -> smarty.createTemplate(""))
                // A test's mock engine gives null.
                .filter(Objects::nonNull)
                .anyMatch(template -> template.option("caching") != Caching.OFF));
        return register(new Foremost(), new WatchFilter(cachesPages::obtain), Ordered.HIGHEST_PRECEDENCE);
    }

    /** Just after the place that Boot gives to {@code ForwardedHeaderFilter}. */
    @Bean
    FilterRegistrationBean<RewatchFilter> smartyEarlyRewatchFilter() {
        return register(new FilterRegistrationBean<>(), new RewatchFilter(false), Ordered.HIGHEST_PRECEDENCE + 1);
    }

    /** Just after the place that Boot gives to {@code RequestContextFilter}. */
    @Bean
    FilterRegistrationBean<RewatchFilter> smartyLocaleRewatchFilter() {
        return register(new FilterRegistrationBean<>(), new RewatchFilter(false), REQUEST_CONTEXT_ORDER + 1);
    }

    /** Just after Spring Security's filters, wherever the application has put them. */
    @Bean
    FilterRegistrationBean<RewatchFilter> smartySecurityRewatchFilter(Environment environment) {
        int order = environment.getProperty("spring.security.filter.order", Integer.class, SECURITY_ORDER);
        return register(new FilterRegistrationBean<>(), new RewatchFilter(true), Math.max(order, order + 1));
    }

    /** For an application's own {@code ForwardedHeaderFilter}, which may be anywhere. */
    @Bean
    FilterRegistrationBean<RewatchFilter> smartyLateRewatchFilter() {
        return register(new FilterRegistrationBean<>(), new RewatchFilter(true), Ordered.LOWEST_PRECEDENCE);
    }

    @Bean
    MappedInterceptor smartyVisitorInterceptor() {
        return new MappedInterceptor(null, new VisitorInterceptor());
    }

    @Bean
    FormBinding smartyFormBinding() {
        return new FormBinding();
    }

    private static <T extends Filter> FilterRegistrationBean<T> register(
            FilterRegistrationBean<T> registration, T filter, int order) {
        registration.setFilter(filter);
        registration.setOrder(order);
        registration.setDispatcherTypes(DispatcherType.REQUEST, DispatcherType.ASYNC);
        return registration;
    }

    /** Comes before even the filters that ask for the highest precedence. */
    private static final class Foremost extends FilterRegistrationBean<WatchFilter> implements PriorityOrdered {}
}
