package io.github.smarty4j.internal.runtime;

import io.github.smarty4j.Translations;
import io.github.smarty4j.internal.options.Settings;
import io.github.smarty4j.internal.runtime.output.TextSink;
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

    /** Lends a sink for making a string, which {@code CollectedText.text} or {@code end} gives back. */
    default TextSink collectedText() {
        return currentRender().out.collectedText(this);
    }
}
