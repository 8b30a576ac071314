package io.github.smarty4j.spring.internal.tags;

import java.net.URI;
import java.util.Objects;
import org.springframework.util.StringUtils;

/**
 * The address at which the world reaches the application.
 *
 * @param origin the scheme, host and port
 * @param path what stands for the context path, or empty to keep that
 */
public record BaseUrl(String origin, String path) {

    /**
     * Reads an address such as {@code https://example.org/shop}.
     *
     * @throws IllegalArgumentException if it is not one
     */
    public static BaseUrl parse(String url) {
        URI uri = URI.create(url.strip());
        if (!String.valueOf(uri.getScheme()).matches("(?i)https?")
                || uri.getRawAuthority() == null
                || uri.getRawQuery() != null
                || uri.getRawFragment() != null) {
            throw new IllegalArgumentException(
                    "it takes an address such as https://example.org/shop, with no query, not '" + url + "'");
        }
        return new BaseUrl(
                uri.getScheme() + "://" + uri.getRawAuthority(),
                StringUtils.trimTrailingCharacter(Objects.toString(uri.getRawPath(), ""), '/'));
    }
}
