package io.github.smarty4j;

import org.jspecify.annotations.Nullable;

/** A failure found while compiling a template or reading a config file. */
public class TemplateSyntaxException extends SmartyException {
    private static final long serialVersionUID = 1L;

    /** Makes a failure that has no place yet. */
    public TemplateSyntaxException(String reason) {
        super(reason);
    }

    /** Makes a failure at a place. */
    public TemplateSyntaxException(String reason, Location location) {
        this(reason, location, null);
    }

    /** Makes a failure at a place, with its cause. */
    public TemplateSyntaxException(String reason, Location location, @Nullable Throwable cause) {
        super(reason, cause);
        super.addLocation(location);
    }
}
