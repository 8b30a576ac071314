package io.github.smarty4j.spring.internal.properties;

import io.github.smarty4j.SmartyException;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A mistake in the application's set-up, with what to do about it. */
public final class SmartyConfigurationException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String action;

    /** Describes a mistake. */
    public SmartyConfigurationException(String description, String action, @Nullable Throwable cause) {
        super(description, cause);
        this.action = action;
    }

    /** Reports every error that compiling at start-up found. */
    public static SmartyConfigurationException ofTemplates(List<SmartyException> errors) {
        return new SmartyConfigurationException(
                errors.stream()
                        .map(SmartyException::getMessage)
                        .collect(Collectors.joining("\n\n", "Smarty templates do not compile:\n\n", "")),
                "Correct the templates, or set smarty.precompile=false to compile each on its first use.",
                errors.get(0));
    }

    String action() {
        return action;
    }
}
