package io.github.smarty4j.internal.feature.escape.print;

import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.runtime.Render;
import io.github.smarty4j.internal.runtime.output.Encoded;
import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.internal.text.Bytes;
import io.github.smarty4j.value.Markup;
import io.github.smarty4j.value.Trusted;
import io.github.smarty4j.value.Values;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Values in URLs. */
public final class Urls {
    /** No browser loads anything for it, and whatever follows it is a fragment. */
    public static final String INERT = "about:invalid#blocked";

    private static final Pattern REFRESH_LEAD = Pattern.compile("(?i)^[\\s\\d.]*+[;,]?\\s*+(?:url\\s*+=\\s*+)?['\"]?");
    private static final Pattern LIST_SEPARATOR = Pattern.compile("[ ,;]");
    private static final Pattern SPACE = Pattern.compile("\\s");

    private Urls() {}

    static String escape(Spot spot, @Nullable Object value, Render render) {
        String text = value instanceof Markup ? References.decode(value.toString()) : Values.string(value);
        if (spot == Spot.URL_QUERY
                && value instanceof Encoded written
                && written.encoding() == Encoded.Encoding.QUERY) {
            return written.inQuery();
        } else if (spot == Spot.URL_QUERY) {
            return Encoded.is(value, Encoded.Encoding.PERCENT)
                    ? text
                    : percentEncoded(text, value instanceof Markup ? "-_.~%" : "-_.~");
        } else if (spot == Spot.URL_PATH) {
            return text;
        } else if (value instanceof Trusted.Url) {
            render.context.state(Vouched.class, Vouched::new).url = text;
            return text;
        }
        return switch (spot) {
            case URL_CHECKED -> text;
            case URL_ROOT -> withoutHost(text);
            case URL_SCHEME -> withoutScheme(text);
            default -> isAllowed(spot, text, render) ? text : INERT;
        };
    }

    static String lastTrusted(Render render) {
        return render.context.state(Vouched.class, Vouched::new).url;
    }

    /** Tells whether a URL that was put together of several parts begins with the last trusted one. */
    public static boolean isVouchedFor(String url, Render render) {
        String trusted = lastTrusted(render);
        // What follows a script or a document would be a part of it.
        boolean holdsCode =
                Pattern.compile("(?i)script:|data:").matcher(trusted).find();
        return schemeEnd(trusted) >= 0 && (holdsCode ? url.equals(trusted) : url.startsWith(trusted));
    }

    /** Tells whether a URL, each of a list or that of a refresh is relative or of an allowed scheme. */
    public static boolean isAllowed(Spot spot, String url, Render render) {
        List<String> schemes = render.host.settings().get(Option.URL_SCHEMES);
        if (spot == Spot.URL_LIST) {
            return LIST_SEPARATOR.splitAsStream(url).allMatch(one -> isAllowed(one, schemes))
                    && SPACE.splitAsStream(url).allMatch(one -> isAllowed(one, schemes));
        }
        return isAllowed(spot == Spot.REFRESH ? REFRESH_LEAD.matcher(url).replaceFirst("") : url, schemes);
    }

    private static boolean isAllowed(String url, List<String> schemes) {
        int end = schemeEnd(url);
        int start = 0;
        while (start < end && isIgnored(url.charAt(start))) {
            start++;
        }
        if (end < 0 || !Ascii.isLetter(url.charAt(start))) {
            return true;
        }
        for (String scheme : schemes) {
            if (scheme.length() == end - start && url.regionMatches(true, start, scheme, 0, end - start)) {
                return true;
            }
        }
        return false;
    }

    /** Finds the colon that could end a scheme. Browsers skip white space before one, and some controls within it. */
    private static int schemeEnd(String url) {
        boolean begun = false;
        for (int i = 0; i < url.length(); i++) {
            char c = url.charAt(i);
            if (c == ':') {
                return i;
            } else if (isInScheme(c)) {
                begun = true;
            } else if (begun ? c >= ' ' : !isIgnored(c)) {
                return -1;
            }
        }
        return -1;
    }

    private static boolean isIgnored(char c) {
        return c <= ' ' || Character.isSpaceChar(c) || c == '\uFEFF';
    }

    public static boolean isInScheme(int c) {
        return Ascii.isLetterOrDigit(c) || c == '+' || c == '-' || c == '.';
    }

    /** Encodes each colon that stands before the path, so that the URL is relative. */
    public static String withoutScheme(String part) {
        int end = 0;
        while (end < part.length() && "/?#".indexOf(part.charAt(end)) < 0) {
            end++;
        }
        return part.substring(0, end).replace(":", "%3A") + part.substring(end);
    }

    private static String withoutHost(String path) {
        boolean risky = !path.isEmpty() && (path.charAt(0) == '/' || path.charAt(0) == '\\' || path.charAt(0) < ' ');
        return risky ? percentEncoded(path.substring(0, 1), "") + path.substring(1) : path;
    }

    private static String percentEncoded(String text, String kept) {
        StringBuilder out = new StringBuilder(text.length());
        for (byte b : Bytes.encode(text)) {
            if (Ascii.isLetterOrDigit(b) || (b > 0 && kept.indexOf(b) >= 0)) {
                out.append((char) b);
            } else {
                out.append('%').append(Ascii.UPPER_HEX.charAt(b >> 4 & 15)).append(Ascii.UPPER_HEX.charAt(b & 15));
            }
        }
        return out.toString();
    }

    private static final class Vouched {
        String url = "";
    }
}
