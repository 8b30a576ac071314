package io.github.smarty4j.internal.options;

import java.util.List;

/**
 * What the options of a render say about escaping.
 *
 * @param html whether templates that are not escaped by context are escaped for HTML
 * @param everywhere whether all templates are escaped by context
 * @param templates if not, the patterns of the names of those that are
 * @param format what overrules the format in a template's name, or nothing
 */
public record Escapes(
        boolean html,
        boolean everywhere,
        List<String> templates,
        String format,
        List<String> schemes,
        List<String> scriptHosts,
        List<String> scriptBlocks,
        List<String> styleBlocks) {
    /** What a render sets counts before what its engine does, and otherwise the safer of two options. */
    public static Escapes of(Settings settings) {
        boolean html = settings.get(Option.ESCAPE_HTML);
        String format = settings.get(Option.OUTPUT_FORMAT);
        boolean modeChosen = settings.isOverridden(Option.ESCAPE_MODE);
        boolean off = !html && settings.isOverridden(Option.ESCAPE_HTML) && !modeChosen;
        boolean everywhere =
                !format.isEmpty() || (!off && settings.get(Option.ESCAPE_MODE).equals("contextual"));
        return new Escapes(
                html,
                everywhere,
                off || everywhere ? List.of() : settings.get(Option.CONTEXTUAL_TEMPLATES),
                format,
                settings.get(Option.URL_SCHEMES),
                settings.get(Option.SCRIPT_HOSTS),
                settings.get(Option.SCRIPT_BLOCKS),
                settings.get(Option.STYLE_BLOCKS));
    }

    /** Tells whether another render of the engine agrees, without the cost of a record's first {@code equals}. */
    public boolean suits(Settings settings) {
        Escapes other = of(settings);
        return html == other.html
                && everywhere == other.everywhere
                && format.equals(other.format)
                && templates.equals(other.templates);
    }

    public boolean isContextual() {
        return everywhere || !templates.isEmpty();
    }

    /** Tells compiled code and cached pages apart. For {@code html} mode it is what released versions stored. */
    public String key() {
        return !isContextual()
                ? String.valueOf(html)
                : "" + html + everywhere + templates + format + schemes + scriptHosts + scriptBlocks + styleBlocks;
    }
}
