package io.github.smarty4j.internal.runtime;

import io.github.smarty4j.Translations;
import io.github.smarty4j.internal.options.Settings;
import io.github.smarty4j.internal.source.Sources;
import io.github.smarty4j.plugin.Context;

/** What built-in plugins may use of a render, beyond what an application's may. */
public interface BuiltInContext extends Context {
    /** Every context that the engine hands to a plugin is one of these. */
    static BuiltInContext of(Context context) {
        return (BuiltInContext) context;
    }

    Settings settings();

    Sources templates();

    Translations translations();

    /** Prints text where the template has got to, escaped if the template is auto-escaped. */
    void echo(String text);

    Render currentRender();
}
