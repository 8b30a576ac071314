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
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.handler.MappedInterceptor;

/** Has requests watched, without which no page is cached under its default id. */
@Configuration(proxyBeanMethods = false)
public final class RequestWatchConfiguration {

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
        return register(new FilterRegistrationBean<>(), new RewatchFilter(), Ordered.HIGHEST_PRECEDENCE + 1);
    }

    /** For an application's own {@code ForwardedHeaderFilter}, which may be anywhere. */
    @Bean
    FilterRegistrationBean<RewatchFilter> smartyLateRewatchFilter() {
        return register(new FilterRegistrationBean<>(), new RewatchFilter(), Ordered.LOWEST_PRECEDENCE);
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
