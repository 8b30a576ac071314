package io.github.smarty4j.internal.feature.escape.print;

import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.runtime.Render;
import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.value.Values;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The hosts from which a page may take code, when a value has a part in the URL.
 *
 * @param written those that the template itself names in this URL
 * @param afterBase whether the URL is a site's address followed by the template's own path, as {@code {$base}/app.js} is
 */
public record ScriptHosts(Set<String> written, boolean afterBase) {
    public static final ScriptHosts CONFIGURED = new ScriptHosts(Set.of(), false);

    private static final String HOST = "//([a-z0-9_.-]++|\\[[0-9a-f:]++])";
    private static final Pattern WRITTEN = Pattern.compile(HOST);
    private static final Pattern ABSOLUTE = Pattern.compile("(?:https?:)?" + HOST + "(?::\\d++)?(?=[/?#]|\\z)");
    private static final Pattern SKIPPED = Pattern.compile("^[\\x00- ]++|[\t\n\r]");
    private static final Pattern NOT_RELATIVE = Pattern.compile("[a-z][a-z0-9+.-]*+:|[/\\\\]{2}");

    public static Set<String> writtenIn(String text) {
        return WRITTEN.matcher(Ascii.lower(text))
                .results()
                .map(host -> host.group(1))
                .collect(Collectors.toUnmodifiableSet());
    }

    /** A URL that is neither relative nor spelt in the plain way is refused, whatever a browser would make of it. */
    public boolean allow(String url, Render render) {
        String read = Ascii.lower(SKIPPED.matcher(url).replaceAll(""));
        String trusted = Urls.lastTrusted(render);
        if (!NOT_RELATIVE.matcher(read).lookingAt() || url.equals(trusted)) {
            return true;
        }
        String host = host(read);
        List<String> listed = render.host.settings().get(Option.SCRIPT_HOSTS);
        String own = Values.string(render.host.request("server").get("SERVER_NAME"));
        // With neither a list nor a request, the site's own address looks like any other.
        return !host.isEmpty()
                && ((listed.isEmpty() && (afterBase || own.isEmpty()))
                        || written.contains(host)
                        || listed.stream().anyMatch(one -> covers(one, host))
                        || host.equals(host(Ascii.lower(trusted)))
                        || host.equalsIgnoreCase(own));
    }

    private static String host(String url) {
        Matcher absolute = ABSOLUTE.matcher(url);
        return absolute.lookingAt() ? absolute.group(1) : "";
    }

    private static boolean covers(String listed, String host) {
        return listed.startsWith("*") ? host.endsWith(listed.substring(1)) : host.equals(listed);
    }
}
