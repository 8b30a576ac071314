package io.github.smarty4j.internal.feature.escape.print;

import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.internal.text.HtmlSpecials;

/** What is done to a value, once it suits its spot, for a language around that spot or for the text just before it. */
public enum Layer {
    /** A {@code javascript:} URL is percent-decoded before it runs. */
    SCRIPT_URL,
    STYLE_URL,
    /** An attribute's value that holds another language. */
    ATTRIBUTE,
    UNQUOTED,
    /** All of an unquoted value, which must not be empty. */
    WHOLE_VALUE,
    /** HTML in a script element, as client-side templates are. */
    SCRIPT_ELEMENT,
    XML,
    XML_ATTRIBUTE,
    XML_COMMENT,
    /** The text before could become a tag or a reference with the value's first character. */
    FIRST_AS_REFERENCE,
    FIRST_AS_UNICODE,
    FIRST_AS_HEX,
    SPACE_BEFORE,
    SPACE_AFTER;

    /** Tells whether it changes nothing in what a value means, and so may be applied where it is not needed. */
    boolean isPrecaution() {
        return compareTo(FIRST_AS_REFERENCE) >= 0;
    }

    String apply(String text) {
        if (text.isEmpty()) {
            return this == WHOLE_VALUE ? "\"\"" : text;
        }
        char first = text.charAt(0);
        boolean joins = Ascii.isLetterOrDigit(first) || "/!#;-".indexOf(first) >= 0;
        return switch (this) {
            case SCRIPT_URL -> text.replace("%", "%25").replace("#", "%23");
            case STYLE_URL -> Styles.url(text);
            case ATTRIBUTE -> HtmlSpecials.escape(text);
            case UNQUOTED -> HtmlText.references(text, " \t\n\f\r=`");
            case WHOLE_VALUE -> text;
            case SCRIPT_ELEMENT -> HtmlText.withinScript(text);
            case XML -> HtmlText.references(HtmlText.xmlCharacters(text), "\r");
            case XML_ATTRIBUTE -> HtmlText.references(HtmlText.xmlCharacters(text), "\t\n\r");
            case XML_COMMENT -> HtmlText.references(HtmlText.xmlCharacters(text), "-");
            case FIRST_AS_REFERENCE -> joins ? "&#" + (int) first + ";" + text.substring(1) : text;
            case FIRST_AS_UNICODE -> joins ? Scripts.unit(first) + text.substring(1) : text;
            case FIRST_AS_HEX -> joins ? Styles.hex(first) + text.substring(1) : text;
            case SPACE_BEFORE -> first == ' ' ? text : " " + text;
            case SPACE_AFTER -> text.endsWith(" ") ? text : text + " ";
        };
    }
}
