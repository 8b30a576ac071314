package io.github.smarty4j.cache;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/**
 * Names one cached page or component. Any part may hold any text.
 *
 * @param template the template's name, or for a plugin's output its tag in braces, as in <code>{categories}</code>
 * @param cacheId the {@code cache_id}, whose groups {@code |} divides; empty if there is none
 * @param compileId the {@code compile_id} and the theme's name, one a line; empty if there is neither
 * @param variant all else that tells pages apart, such as the locale and the security policy
 */
public record CacheKey(String template, String cacheId, String compileId, String variant) {
    /** Returns 64 hexadecimal digits that stand for the whole key, and are safe as a name anywhere. */
    public String digest() {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            for (String part : List.of(template, cacheId, compileId, variant)) {
                ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES + Character.BYTES * part.length());
                bytes.putInt(part.length()).asCharBuffer().put(part);
                digest.update(bytes.array());
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }
}
