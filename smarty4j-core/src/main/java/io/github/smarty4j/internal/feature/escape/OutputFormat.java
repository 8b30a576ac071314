package io.github.smarty4j.internal.feature.escape;

import io.github.smarty4j.internal.feature.escape.state.CsvState;
import io.github.smarty4j.internal.feature.escape.state.FixedState;
import io.github.smarty4j.internal.feature.escape.state.ScriptState;
import io.github.smarty4j.internal.feature.escape.state.State;
import io.github.smarty4j.internal.feature.escape.state.StyleState;
import io.github.smarty4j.internal.feature.escape.state.TextState;
import io.github.smarty4j.internal.source.Origin;
import io.github.smarty4j.internal.text.Ascii;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a template prints. */
enum OutputFormat {
    HTML(TextState.HTML, "html", "htm"),
    XML(TextState.XML, "xml", "svg", "rss", "atom", "xhtml"),
    TEXT(FixedState.PLAIN, "txt", "text"),
    CSV(CsvState.START, "csv", "tsv"),
    SCRIPT(ScriptState.START, "js", "mjs", "json", "jsonld", "webmanifest"),
    STYLE(StyleState.SHEET, "css");

    @SuppressWarnings("ImmutableEnumChecker") // States are immutable.
    final State start;

    @SuppressWarnings("ImmutableEnumChecker") // It comes from List.of.
    private final List<String> extensions;

    OutputFormat(State start, String... extensions) {
        this.start = start;
        this.extensions = List.of(extensions);
    }

    static @Nullable OutputFormat of(String extension) {
        for (OutputFormat format : values()) {
            if (format.extensions.contains(extension)) {
                return format;
            }
        }
        return null;
    }

    /** Reads the extension before the last, as in {@code mail.txt.tpl}. A template that is its own name has none. */
    static @Nullable OutputFormat named(Origin origin) {
        String[] parts =
                origin.name().substring(origin.name().lastIndexOf('/') + 1).split("\\.", -1);
        return origin.isInline() || parts.length < 3 ? null : of(Ascii.lower(parts[parts.length - 2]));
    }
}
