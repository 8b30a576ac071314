package io.github.smarty4j.spring.internal.properties;

import io.github.smarty4j.SecurityPolicy;
import java.util.List;
import java.util.Locale;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;

/** The keys under {@code smarty.security} that are rules of a {@link SecurityPolicy}. */
enum SecurityRule {
    SECURE_DIR,
    TRUSTED_URI,
    STATIC_CLASSES,
    TRUSTED_STATIC_METHODS,
    TRUSTED_STATIC_PROPERTIES,
    PHP_FUNCTIONS,
    PHP_MODIFIERS,
    STREAMS,
    ALLOWED_TAGS,
    DISABLED_TAGS,
    ALLOWED_MODIFIERS,
    DISABLED_MODIFIERS,
    DISABLED_SPECIAL_SMARTY_VARS,
    TRUSTED_CONSTANTS,
    ALLOWED_TYPES,
    ALLOWED_MEMBERS,
    ALLOW_CONSTANTS,
    ALLOW_SUPER_GLOBALS,
    ALLOW_GLOBALS,
    MAX_TEMPLATE_NESTING;

    String ruleName() {
        return name().toLowerCase(Locale.ROOT);
    }

    List<ConfigurationPropertyName> keys() {
        return Keys.ofOption("security." + ruleName());
    }

    boolean isList() {
        return switch (this) {
            case ALLOW_CONSTANTS, ALLOW_SUPER_GLOBALS, ALLOW_GLOBALS, MAX_TEMPLATE_NESTING -> false;
            default -> true;
        };
    }
}
