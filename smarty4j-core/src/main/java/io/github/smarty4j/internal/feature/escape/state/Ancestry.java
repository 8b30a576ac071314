package io.github.smarty4j.internal.feature.escape.state;

import io.github.smarty4j.internal.feature.escape.print.Escaper;
import io.github.smarty4j.internal.feature.escape.print.Layer;
import java.util.Set;

/**
 * The open elements that change how tags are read.
 *
 * @param path from the outside in: {@code x} for an XML document, {@code s} for SVG or MathML, {@code h} for HTML there
 */
public record Ancestry(String path) {
    static final Ancestry HTML = new Ancestry("");
    static final Ancestry XML = new Ancestry("x");

    private static final int DEEPEST = 8;
    private static final Set<String> HOLDING_HTML =
            Set.of("foreignobject", "desc", "title", "mi", "mo", "mn", "ms", "mtext");

    /** The elements at which a browser closes open SVG and MathML. */
    private static final Set<String> HTML_ONLY = Set.of("""
            b big blockquote body br center code dd div dl dt em embed h1 h2 h3 h4 h5 h6 head hr i img li listing menu
            meta nobr ol p pre ruby s small span strong strike sub sup table tt u ul var""".split("\\s+"));

    public boolean isXml() {
        return path.startsWith("x");
    }

    /** Tells whether this is XML that a browser would not run. */
    public boolean isPlainXml() {
        return path.equals("x");
    }

    boolean isForeign() {
        return !path.isEmpty() && !path.endsWith("h");
    }

    /** Tells whether a tag of this name changes the ancestry. */
    boolean heeds(String element) {
        return !opened(element, false).equals(this) || !closed(element).equals(this);
    }

    Ancestry opened(String element, boolean selfClosing) {
        if (!isXml() && path.endsWith("s") && HTML_ONLY.contains(element)) {
            return new Ancestry(path.substring(0, path.lastIndexOf('h') + 1));
        } else if (selfClosing || path.length() == DEEPEST) {
            return this;
        } else if (isRoot(element)) {
            return new Ancestry(path + "s");
        }
        return !isXml() && path.endsWith("s") && HOLDING_HTML.contains(element) ? new Ancestry(path + "h") : this;
    }

    Ancestry closed(String element) {
        if (isRoot(element) && path.contains("s")) {
            return new Ancestry(path.substring(0, path.lastIndexOf('s')));
        }
        boolean leaves = path.endsWith("h") && HOLDING_HTML.contains(element);
        return leaves ? new Ancestry(path.substring(0, path.length() - 1)) : this;
    }

    private boolean isRoot(String element) {
        return element.equals("svg") || element.equals("math") || (isXml() && element.equals("html"));
    }

    Escaper within(Escaper escaper, Layer xml) {
        return isXml() ? escaper.within(xml) : escaper;
    }
}
