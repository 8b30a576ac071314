package io.github.smarty4j.spring.autoconfigure;

import io.github.smarty4j.cache.CacheStore;
import io.github.smarty4j.spring.internal.caching.CacheMetrics;
import io.github.smarty4j.spring.internal.caching.RedisStore;
import io.github.smarty4j.spring.internal.caching.SmartyRedisProperties;
import io.github.smarty4j.spring.internal.properties.OptionProperties;
import io.micrometer.core.instrument.binder.MeterBinder;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.data.redis.connection.RedisConnectionFactory;

/** Adds the cache's metrics, and offers the store {@code redis}. */
@AutoConfiguration
@ConditionalOnProperty(name = "smarty.enabled", matchIfMissing = true)
@EnableConfigurationProperties(SmartyRedisProperties.class)
public final class SmartyCacheAutoConfiguration {

    SmartyCacheAutoConfiguration() {}

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(MeterBinder.class)
    static class MetricsConfiguration {

        @Bean
        @ConditionalOnMissingBean(name = "smartyCacheMetrics")
        CacheMetrics smartyCacheMetrics() {
            return new CacheMetrics();
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(RedisConnectionFactory.class)
    @Conditional(RedisChosen.class)
    static class RedisConfiguration {

        @Bean
        @ConditionalOnMissingBean(name = "redisCacheStore")
        CacheStore redisCacheStore(
                RedisConnectionFactory connections, SmartyRedisProperties properties, Environment environment) {
            String prefix = properties.keyPrefix();
            RedisStore store = new RedisStore(
                    connections,
                    prefix == null || prefix.isBlank()
                            ? "smarty4j:" + environment.getProperty("spring.application.name", "application")
                            : prefix);
            store.connect();
            return store;
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnMissingClass("org.springframework.data.redis.connection.RedisConnectionFactory")
    @Conditional(RedisChosen.class)
    static class MissingRedisConfiguration {

        @Bean
        @ConditionalOnMissingBean(name = "redisCacheStore")
        CacheStore redisCacheStore() {
            throw new IllegalStateException(
                    "smarty.caching-type=redis needs spring-boot-starter-data-redis on the class path");
        }
    }

    /** Reads the option as the engine does, under any of its spellings. */
    static class RedisChosen implements Condition {
        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            return new OptionProperties(context.getEnvironment()).cachesIn("redis");
        }
    }
}
