package io.github.smarty4j.spring.internal.caching;

/**
 * Lets {@code exclude = SmartyCacheAutoConfiguration.class} compile under this name. Boot applies it to the replacement.
 *
 * @deprecated use the class of the same name in {@code io.github.smarty4j.spring.autoconfigure}
 */
@Deprecated
public final class SmartyCacheAutoConfiguration {
    private SmartyCacheAutoConfiguration() {}
}
