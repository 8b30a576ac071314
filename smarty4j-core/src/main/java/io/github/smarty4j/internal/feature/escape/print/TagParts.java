package io.github.smarty4j.internal.feature.escape.print;

import io.github.smarty4j.internal.runtime.Render;
import io.github.smarty4j.internal.text.Ascii;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names of elements and attributes that a value may give. */
public final class TagParts {
    public static final String INERT_ELEMENT = "span";
    public static final String INERT_ATTRIBUTE = "data-blocked";

    /** They load nothing but pictures and media, and change nothing in how what follows is read. */
    private static final Set<String> ELEMENTS = AttributeKind.words("""
            a abbr address article aside b bdi bdo big blockquote br button caption center cite code col colgroup data
            dd del details dfn dialog div dl dt em fieldset figcaption figure font footer h1 h2 h3 h4 h5 h6 header
            hgroup hr i img input ins kbd label legend li main mark menu meter nav ol optgroup option output p picture
            pre progress q rp rt ruby s samp search section select small span strike strong sub summary sup table tbody
            td tfoot th thead time tr tt u ul var wbr""");

    /** Their values are text that nothing loads or runs. */
    private static final Set<String> ATTRIBUTES = AttributeKind.words("""
            abbr accept accesskey align alt async autocapitalize autocomplete autofocus autoplay bgcolor border
            cellpadding cellspacing checked class color cols colspan contenteditable controls datetime decoding default
            defer dir disabled download draggable enterkeyhint for formnovalidate headers height hidden high hreflang
            id inert inputmode ismap itemprop itemscope label lang list loading loop low max maxlength media min
            minlength multiple muted name noshade novalidate nowrap open optimum pattern placeholder playsinline preload
            readonly required reversed role rows rowspan scope selected size sizes span spellcheck start step tabindex
            title translate valign value width wrap""");

    private static final Pattern CUSTOM_ELEMENT = Pattern.compile("[a-z][a-z0-9]*+(?:-[a-z0-9]++)++");
    private static final Pattern CUSTOM_ATTRIBUTE = Pattern.compile("(?:data|aria)-[a-z0-9_-]++");
    private static final Pattern XML_NAME = Pattern.compile("[a-z_][a-z0-9_.-]*+");
    private static final Pattern FLAG = Pattern.compile("\\s*+([\\w-]++)(?:=([\"']?)(?:\\1)?\\2)?\\s*+");
    private static final Pattern PAIR =
            Pattern.compile("\\G(\\s*+)([\\w:.@-]++)(?:\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+'))?(?=\\s|$)");

    private TagParts() {}

    /** In XML that is neither SVG nor XHTML, a name without a prefix means nothing to a browser. */
    public static boolean isHarmlessElement(String name, boolean plainXml) {
        String lower = Ascii.lower(name);
        return plainXml
                ? XML_NAME.matcher(lower).matches()
                        && !Set.of("script", "html", "svg").contains(lower)
                : ELEMENTS.contains(lower) || CUSTOM_ELEMENT.matcher(lower).matches();
    }

    public static boolean isHarmlessAttribute(String name, boolean plainXml) {
        String lower = Ascii.lower(name);
        boolean known = plainXml
                ? XML_NAME.matcher(lower).matches() && !lower.equals("xmlns")
                : ATTRIBUTES.contains(lower) || CUSTOM_ATTRIBUTE.matcher(lower).matches();
        return known && AttributeKind.of("", lower) == AttributeKind.TEXT;
    }

    /** Text may be one harmless attribute without a value, also in the form {@code checked="checked"}. */
    public static String attribute(String text) {
        Matcher flag = FLAG.matcher(text);
        return flag.matches() && isHarmlessAttribute(flag.group(1), false) ? text : "";
    }

    /**
     * Markup may be several attributes. Escaped text has no quotes, so a quoted value is its author's, but what was put
     * into it has been escaped for HTML only.
     */
    static String attributes(String html, Render render) {
        StringBuilder kept = new StringBuilder();
        Matcher pair = PAIR.matcher(html);
        int end = 0;
        while (pair.find()) {
            end = pair.end();
            String name = Ascii.lower(pair.group(2));
            String quoted = pair.group(3);
            if (quoted == null ? isHarmlessAttribute(name, false) : isHarmless(name, quoted, render)) {
                kept.append(pair.group());
            }
        }
        return html.substring(end).isBlank() ? kept + html.substring(end) : kept.toString();
    }

    private static boolean isHarmless(String name, String quoted, Render render) {
        String value = References.decode(quoted.substring(1, quoted.length() - 1));
        return switch (AttributeKind.of("object", name)) {
            case TEXT -> !name.equals("http-equiv");
            case URL, MEDIA_URL -> Urls.isAllowed(Spot.URL_START, value, render);
            case URL_LIST -> Urls.isAllowed(Spot.URL_LIST, value, render);
            case STYLE -> Styles.areHarmlessDeclarations(value);
            default -> false;
        };
    }
}
