package io.github.smarty4j.internal.feature.escape.print;

import java.util.Set;

/** The language of an attribute's value. */
public enum AttributeKind {
    TEXT,
    URL,
    /** A URL whose content can only be shown, and never runs. */
    MEDIA_URL,
    URL_LIST,
    /** The {@code content} of a {@code <meta>}, which may be a refresh. */
    META_CONTENT,
    SCRIPT,
    STYLE,
    PAGE,
    WORD;

    private static final Set<String> URLS = words("""
            href src action formaction cite poster background longdesc manifest usemap codebase classid archive profile
            lowsrc dynsrc xml:base hx-get hx-post hx-put hx-patch hx-delete hx-push-url hx-replace-url""");

    private static final Set<String> MEDIA = words("img image source video audio track input");
    private static final Set<String> ANIMATED = words("to from by values");

    /** Attributes that htmx, Alpine and Vue run, up to a colon or a dot. */
    private static final Set<String> SCRIPTS = words("""
            hx-on hx-vals hx-vars hx-headers hx-request x-data x-init x-show x-bind x-on x-text x-html x-model
            x-modelable x-effect x-if x-for x-id x-intersect x-resize x-trap x-anchor x-sort""");

    static Set<String> words(String list) {
        return Set.of(list.split("\\s+"));
    }

    /** Takes both names in lower case. */
    public static AttributeKind of(String element, String attribute) {
        boolean aliased = attribute.startsWith("data-hx-") || attribute.startsWith("data-ng-");
        String name = aliased ? attribute.substring("data-".length()) : attribute;
        if (isScript(name)) {
            return SCRIPT;
        } else if (URLS.contains(name) || name.endsWith(":href")) {
            return MEDIA.contains(element) && (name.equals("src") || name.equals("poster")) ? MEDIA_URL : URL;
        } else if (ANIMATED.contains(name)) {
            // They can set a link's address.
            return element.equals("animate") || element.equals("set") ? URL_LIST : TEXT;
        }
        return switch (name) {
            case "style" -> STYLE;
            case "srcdoc" -> PAGE;
            case "srcset", "imagesrcset", "ping" -> URL_LIST;
            case "data" -> element.equals("object") ? URL : TEXT;
            case "code" -> element.equals("embed") ? URL : TEXT;
            case "content" -> element.equals("meta") ? META_CONTENT : TEXT;
            case "hx-trigger", "attributename" -> WORD;
            default -> TEXT;
        };
    }

    private static boolean isScript(String name) {
        int end = 0;
        while (end < name.length() && name.charAt(end) != ':' && name.charAt(end) != '.') {
            end++;
        }
        return name.startsWith("on")
                || name.startsWith("@")
                || name.startsWith(":")
                || name.startsWith("v-")
                || name.startsWith("ng-")
                || name.startsWith("hx-on-")
                || SCRIPTS.contains(name.substring(0, end));
    }
}
