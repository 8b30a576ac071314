package io.github.smarty4j.spring.internal.properties;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.diagnostics.FailureAnalyzer;
import org.springframework.core.Ordered;

/** Explains a failed start-up in place of a stack trace. */
class SmartyFailureAnalyzer implements FailureAnalyzer, Ordered {
    static final String QUOTE_BRACES = "YAML reads an unquoted { or } as part of a map. Put the value in quotes, as in"
            + " left-delimiter: \"{\".";

    @Override
    public @Nullable FailureAnalysis analyze(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SmartyConfigurationException mistake) {
                return new FailureAnalysis(mistake.getMessage(), mistake.action(), mistake);
            }
            if (isUnquotedDelimiter(cause)) {
                return new FailureAnalysis(
                        "The YAML cannot be read at a Smarty delimiter, which seems to be unquoted:\n\n"
                                + cause.getMessage(),
                        QUOTE_BRACES,
                        cause);
            }
        }
        return null;
    }

    /** SnakeYAML is optional, so its exceptions are known by name. They quote the lines at fault. */
    private static boolean isUnquotedDelimiter(Throwable failure) {
        return failure.getClass().getName().startsWith("org.yaml.snakeyaml.")
                && Pattern.compile("(?i)(left|right)[-_]?delimiter: *[^\\s\"']")
                        .matcher(String.valueOf(failure.getMessage()))
                        .find();
    }

    /** Ahead of Boot's analyzers, which would report only the bean or the binding that the mistake broke. */
    @Override
    public int getOrder() {
        return Ordered.HIGHEST_PRECEDENCE;
    }
}
