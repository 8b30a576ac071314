package io.github.smarty4j.spring.internal.gettext;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Settings of the gettext message source.
 *
 * @param enabled Whether codes that the application's MessageSource lacks are looked up in the gettext catalogues.
 * @param domain Gettext domain of those messages. Defaults to smarty.default-domain.
 */
@ConfigurationProperties("smarty.message-source")
public record SmartyMessageSourceProperties(
        @DefaultValue("true") boolean enabled, @Nullable String domain) {}
