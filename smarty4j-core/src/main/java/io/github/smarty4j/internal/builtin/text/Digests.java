package io.github.smarty4j.internal.builtin.text;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.internal.text.Bytes;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.SmartyModifier;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;

/** Hashes, Base64 and generated identifiers. */
public final class Digests {
    private static final long MICROS = 1_000_000;
    private static final AtomicLong LAST_ID = new AtomicLong();

    private Digests() {}

    @SmartyModifier
    public static String md5(Context context, String string, @Default("false") boolean binary) {
        try {
            byte[] hash = MessageDigest.getInstance("MD5").digest(Bytes.encode(Cost.read(context, string)));
            return binary ? Bytes.decode(hash, 0, hash.length) : HexFormat.of().formatHex(hash);
        } catch (NoSuchAlgorithmException e) {
            throw new SmartyException("this JVM does not provide MD5", e);
        }
    }

    @SmartyModifier("base64_encode")
    public static String base64Encode(Context context, String string) {
        context.reserve(Bytes.length(string) * 4L / 3);
        return Base64.getEncoder().encodeToString(Bytes.encode(string));
    }

    /** Skips characters outside the alphabet or, if strict, gives false for them and for wrong padding. */
    @SmartyModifier("base64_decode")
    public static Object base64Decode(Context context, String string, @Default("false") boolean strict) {
        StringBuilder digits = new StringBuilder(Cost.made(context, string).length());
        int padding = 0;
        boolean wellFormed = true;
        for (int i = 0; i < string.length(); i++) {
            char c = string.charAt(i);
            if (Ascii.isLetterOrDigit(c) || c == '+' || c == '/') {
                digits.append(c);
                wellFormed &= padding == 0;
            } else if (c == '=') {
                padding++;
            } else {
                wellFormed &= c == ' ' || c == '\t' || c == '\r' || c == '\n';
            }
        }
        int spare = digits.length() % 4;
        if (strict && (!wellFormed || spare == 1 || (padding > 0 && (spare == 0 || spare + padding != 4)))) {
            return false;
        }
        byte[] bytes = Base64.getDecoder().decode(digits.substring(0, digits.length() - (spare == 1 ? 1 : 0)));
        return Bytes.decode(bytes, 0, bytes.length);
    }

    /** The time in microseconds, moved on where needed so that no two calls in this JVM agree. It is not secret. */
    @SmartyModifier
    public static String uniqid(Context context, @Default("") String prefix, @Default("false") boolean moreEntropy) {
        long now = ChronoUnit.MICROS.between(Instant.EPOCH, Instant.now());
        long micros = LAST_ID.updateAndGet(last -> Math.max(last + 1, now));
        double entropy = ThreadLocalRandom.current().nextInt(1_000_000_000) / 1e8;
        return Formatting.format(
                context,
                moreEntropy ? "%s%08x%05x%.8f" : "%s%08x%05x",
                prefix,
                micros / MICROS,
                micros % MICROS,
                entropy);
    }
}
