package io.github.smarty4j.spring.internal.tags;

import org.springframework.boot.autoconfigure.AutoConfigureBefore;

/**
 * Lets {@code exclude = SmartyTagsAutoConfiguration.class} compile under this name. Boot applies it to the replacement.
 * A test slice does not, so slices import this class too, and the replacement looks whether it is there.
 *
 * @deprecated use the class of the same name in {@code io.github.smarty4j.spring.autoconfigure}
 */
@Deprecated
@AutoConfigureBefore(name = "io.github.smarty4j.spring.autoconfigure.SmartyTagsAutoConfiguration")
public final class SmartyTagsAutoConfiguration {
    private SmartyTagsAutoConfiguration() {}
}
