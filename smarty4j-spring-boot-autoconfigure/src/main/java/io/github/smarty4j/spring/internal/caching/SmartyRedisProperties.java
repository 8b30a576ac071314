package io.github.smarty4j.spring.internal.caching;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * Where in Redis pages are kept. The connection is set by {@code spring.data.redis.*}.
 *
 * @param keyPrefix Start of every key. Instances with the same prefix share pages. By default "smarty4j:" and the application's name.
 */
@ConfigurationProperties("smarty.redis")
public record SmartyRedisProperties(@Nullable String keyPrefix) {}
