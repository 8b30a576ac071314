package io.github.smarty4j.internal.builtin.text;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.internal.text.Bytes;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.value.PhpArray;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The {@code parse_url} function, which splits what it is given and checks very little. */
public final class UrlParts {
    private static final int HIGHEST_PORT = 65_535;
    private static final int PORT_DIGITS = 5;

    /** In the order of the {@code PHP_URL_*} constants. */
    private static final List<String> NAMES =
            List.of("scheme", "host", "port", "user", "pass", "path", "query", "fragment");

    private final String url;
    private final Map<String, Object> parts = new HashMap<>();

    private UrlParts(String url) {
        this.url = url;
    }

    /** Gives the parts as an array, or one part or null, or false for what cannot be a URL. */
    @SmartyModifier("parse_url")
    public static @Nullable Object parseUrl(Context context, String url, @Default("-1") long component) {
        UrlParts parsed = new UrlParts(Cost.made(context, url));
        if (!parsed.read()) {
            return false;
        }
        if (component >= NAMES.size()) {
            throw new SmartyException("parse_url takes one of the PHP_URL_* constants, not " + component);
        }
        if (component >= 0) {
            return parsed.parts.get(NAMES.get((int) component));
        }
        PhpArray all = new PhpArray();
        for (String name : NAMES) {
            if (parsed.parts.containsKey(name)) {
                all.put(name, parsed.parts.get(name));
            }
        }
        return all;
    }

    private boolean read() {
        int colon = url.indexOf(':');
        int authority = url.startsWith("//") ? 2 : 0;
        if (colon >= 0) {
            int digitsEnd = Unicode.skip(url, colon + 1, Ascii::isDigit);
            int digits = digitsEnd - colon - 1;
            boolean port = digits > 0
                    && digits <= PORT_DIGITS
                    && digitsEnd == firstOf("/", digitsEnd)
                    && colon < firstOf("?#", 0);
            if (port) {
                return readPort(url.substring(colon + 1, digitsEnd)) && readAuthority(authority);
            }
            if (colon > 0
                    && Unicode.skip(url, 0, c -> Ascii.isLetterOrDigit(c) || c == '+' || c == '-' || c == '.')
                            == colon) {
                return readAfterScheme(colon);
            }
        }
        return !url.equals(":") && (authority > 0 ? readAuthority(authority) : readPath(0));
    }

    private boolean readAfterScheme(int colon) {
        put("scheme", 0, colon);
        if (url.regionMatches(true, 0, "file:///", 0, "file:///".length())) {
            boolean driveLetter = url.startsWith(":", colon + 5);
            return readPath(driveLetter ? colon + 4 : colon + 3);
        }
        return url.startsWith("//", colon + 1) ? readAuthority(colon + 3) : readPath(colon + 1);
    }

    private boolean readAuthority(int start) {
        int end = firstOf("/?#", start);
        int host = Math.max(start, url.lastIndexOf('@', end - 1) + 1);
        if (host > start) {
            int userEnd = Math.min(firstOf(":", start), host - 1);
            put("user", start, userEnd);
            if (userEnd < host - 1) {
                put("pass", userEnd + 1, host - 1);
            }
        }
        int colon = url.lastIndexOf(':', end - 1);
        boolean hasPort = colon >= host && !(url.startsWith("[", host) && url.startsWith("]", end - 1));
        if (hasPort && colon + 1 < end && !parts.containsKey("port") && !readPort(url.substring(colon + 1, end))) {
            return false;
        }
        int hostEnd = hasPort ? colon : end;
        put("host", host, hostEnd);
        return hostEnd > host && readPath(end);
    }

    /** As in C, the number may follow blanks and a sign, and anything may follow it. */
    private boolean readPort(String text) {
        int sign = Unicode.skip(text, 0, Ascii::isSpace);
        int first = text.startsWith("+", sign) || text.startsWith("-", sign) ? sign + 1 : sign;
        int end = Unicode.skip(text, first, Ascii::isDigit);
        if (end == first || Bytes.length(text) > PORT_DIGITS) {
            return false;
        }
        long port = Long.parseLong(text, sign, end, 10);
        parts.put("port", port);
        return port >= 0 && port <= HIGHEST_PORT;
    }

    private boolean readPath(int start) {
        int hash = firstOf("#", start);
        int question = firstOf("?#", start);
        if (question > start || url.isEmpty()) {
            put("path", start, question);
        }
        if (question < hash) {
            put("query", question + 1, hash);
        }
        if (hash < url.length()) {
            put("fragment", hash + 1, url.length());
        }
        return true;
    }

    private int firstOf(String characters, int from) {
        return Unicode.skip(url, from, c -> characters.indexOf(c) < 0);
    }

    /** PHP writes control characters as underscores. */
    private void put(String name, int from, int to) {
        char[] chars = url.substring(from, to).toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = chars[i] < ' ' || chars[i] == 0x7F ? '_' : chars[i];
        }
        parts.put(name, new String(chars));
    }
}
