package io.github.smarty4j.internal.feature.escape.print;

import org.jspecify.annotations.Nullable;

/** Where a value stands in the innermost language around it. */
public enum Spot {
    PLAIN("plain text"),
    TEXT("HTML text"),
    /** Just after {@code <pre>}, where browsers drop a line break. */
    FIRST_LINE("HTML text"),
    /** In {@code <title>}, {@code <textarea>} or another element that holds no tags. */
    TAGLESS("the text of an element that holds no tags"),
    FIRST_TAGLESS_LINE("the text of an element that holds no tags"),
    /** A comment that holds no markup so far, so that nothing will read it as HTML. */
    PROSE_COMMENT("a comment"),
    COMMENT("a comment"),
    CDATA("a CDATA section"),
    ATTRIBUTE("an attribute's value"),
    /** Between attributes. */
    TAG("a tag"),
    ELEMENT_NAME("a tag's name"),
    URL_START("the start of a URL"),
    URL_LIST("a list of URLs"),
    REFRESH("the start of a refresh's URL"),
    /** After something that may be the first part of a scheme. */
    URL_SCHEME("the start of a URL"),
    /** Among the parts of a URL's start, which are checked together. */
    URL_CHECKED("the start of a URL"),
    /** After one slash, where a second would begin a host. */
    URL_ROOT("a URL's path"),
    URL_PATH("a URL's path"),
    URL_QUERY("a URL's query or fragment"),
    SCRIPT_VALUE("script code"),
    /** Directly after the start of a name. */
    SCRIPT_NAME("a name in a script"),
    /** The same after an underscore, so that no name of the browser's can come of it. */
    SCRIPT_SUFFIX("a name in a script"),
    /** After {@code var}, {@code let}, {@code const}, {@code function} or a dot. */
    SCRIPT_DECLARED("a name in a script"),
    SCRIPT_STRING("a script's string"),
    SCRIPT_COMMENT("a script's comment"),
    SCRIPT_PATTERN("a script's regular expression"),
    SCRIPT_CLASS("a script's regular expression"),
    STYLE_DECLARATION("a style"),
    STYLE_VALUE("a style"),
    STYLE_STRING("a style's string or comment"),
    CELL("a CSV cell"),
    /** At the start of a cell on some paths only. */
    CELL_OR_PART("a CSV cell"),
    CELL_PART("a part of a CSV cell without quotes"),
    QUOTED_CELL_START("a quoted CSV cell"),
    QUOTED_CELL("a quoted CSV cell"),
    /** An attribute with a small language of its own, in which only a word is sure to be harmless. */
    WORD("an attribute that a script library interprets"),
    NOTHING("a place where no value is safe");

    /** Pairs of which the second is right wherever the first is. */
    private static final Spot[][] WIDER = {
        {FIRST_LINE, TEXT},
        {TEXT, TAGLESS},
        {FIRST_TAGLESS_LINE, TAGLESS},
        {TAGLESS, ATTRIBUTE},
        {ATTRIBUTE, COMMENT},
        {PROSE_COMMENT, COMMENT},
        {URL_CHECKED, URL_PATH},
        {URL_PATH, URL_ROOT},
        {URL_ROOT, URL_START},
        {URL_START, URL_SCHEME},
        {REFRESH, URL_SCHEME},
        {URL_SCHEME, URL_QUERY},
        {URL_LIST, URL_QUERY},
        {SCRIPT_STRING, SCRIPT_COMMENT},
        {SCRIPT_SUFFIX, SCRIPT_NAME},
        {SCRIPT_NAME, SCRIPT_VALUE},
        {SCRIPT_DECLARED, SCRIPT_VALUE},
        {STYLE_DECLARATION, STYLE_VALUE},
        {CELL, CELL_OR_PART},
        {CELL_PART, CELL_OR_PART},
        {QUOTED_CELL, QUOTED_CELL_START}
    };

    private final String description;

    Spot(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }

    public boolean isUrl() {
        return compareTo(URL_START) >= 0 && compareTo(URL_QUERY) <= 0;
    }

    public boolean isScript() {
        return compareTo(SCRIPT_VALUE) >= 0 && compareTo(SCRIPT_CLASS) <= 0;
    }

    /** Tells whether character references mean here what they do in HTML text. */
    public boolean isHtml() {
        return compareTo(TEXT) >= 0 && compareTo(ELEMENT_NAME) <= 0;
    }

    /** Returns a spot whose escaping is right for both, or null if a value would have to mean two things. */
    @Nullable
    Spot join(Spot other) {
        if (is(other, URL_START, URL_QUERY)) {
            return null;
        } else if (is(other, SCRIPT_COMMENT, SCRIPT_VALUE)) {
            return SCRIPT_VALUE;
        }
        for (Spot mine = this; mine != null; mine = mine.wider()) {
            for (Spot theirs = other; theirs != null; theirs = theirs.wider()) {
                if (mine == theirs) {
                    return mine;
                }
            }
        }
        return null;
    }

    private boolean is(Spot other, Spot one, Spot two) {
        return (this == one && other == two) || (this == two && other == one);
    }

    private @Nullable Spot wider() {
        for (Spot[] pair : WIDER) {
            if (pair[0] == this) {
                return pair[1];
            }
        }
        return null;
    }
}
