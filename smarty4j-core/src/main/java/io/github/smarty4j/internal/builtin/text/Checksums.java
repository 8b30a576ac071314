package io.github.smarty4j.internal.builtin.text;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.internal.text.Bytes;
import io.github.smarty4j.internal.text.Spelling;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.SmartyModifier;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeSet;
import java.util.zip.CRC32;

/** Hashes and checksums of a text's bytes. */
public final class Checksums {
    private static final Map<String, String> ALGORITHMS =
            Map.of("md5", "MD5", "sha1", "SHA-1", "sha256", "SHA-256", "sha384", "SHA-384", "sha512", "SHA-512");

    private Checksums() {}

    @SmartyModifier
    public static String md5(Context context, String string, @Default("false") boolean binary) {
        return digest(context, "MD5", string, binary);
    }

    @SmartyModifier
    public static String sha1(Context context, String string, @Default("false") boolean binary) {
        return digest(context, "SHA-1", string, binary);
    }

    @SmartyModifier
    public static String hash(Context context, String algo, String data, @Default("false") boolean binary) {
        String algorithm = ALGORITHMS.get(Ascii.lower(Cost.read(context, algo)));
        if (algorithm == null) {
            throw new SmartyException("hash knows the algorithms " + new TreeSet<>(ALGORITHMS.keySet()) + ", not "
                    + Spelling.quote(algo));
        }
        return digest(context, algorithm, data, binary);
    }

    private static String digest(Context context, String algorithm, String data, boolean binary) {
        try {
            byte[] hash = MessageDigest.getInstance(algorithm).digest(Bytes.encode(Cost.read(context, data)));
            return binary ? Bytes.decode(hash, 0, hash.length) : HexFormat.of().formatHex(hash);
        } catch (NoSuchAlgorithmException e) {
            throw new SmartyException("this JVM does not provide " + algorithm, e);
        }
    }

    @SmartyModifier
    public static long crc32(Context context, String string) {
        CRC32 sum = new CRC32();
        sum.update(Bytes.encode(Cost.read(context, string)));
        return sum.getValue();
    }
}
