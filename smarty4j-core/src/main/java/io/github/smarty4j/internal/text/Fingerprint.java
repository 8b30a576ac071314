package io.github.smarty4j.internal.text;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** A digest that is the same on every machine, and short enough to compare at once. */
public final class Fingerprint {
    private Fingerprint() {}

    public static long of(String text) {
        return of(Bytes.encode(text));
    }

    public static long of(byte[] bytes) {
        try {
            return ByteBuffer.wrap(MessageDigest.getInstance("SHA-256").digest(bytes))
                    .getLong();
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }
}
