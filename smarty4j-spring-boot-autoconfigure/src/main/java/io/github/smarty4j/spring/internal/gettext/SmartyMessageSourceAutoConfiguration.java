package io.github.smarty4j.spring.internal.gettext;

/**
 * Lets {@code exclude = SmartyMessageSourceAutoConfiguration.class} compile under this name. Boot applies it to the replacement.
 *
 * @deprecated use the class of the same name in {@code io.github.smarty4j.spring.autoconfigure}
 */
@Deprecated
public final class SmartyMessageSourceAutoConfiguration {
    private SmartyMessageSourceAutoConfiguration() {}
}
