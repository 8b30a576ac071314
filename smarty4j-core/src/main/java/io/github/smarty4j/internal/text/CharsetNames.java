package io.github.smarty4j.internal.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The names of character sets, for every reader and modifier: the JVM's, with those of PHP and gettext over them. The
 * table is fixed, so a name that a visitor makes up costs neither memory nor a search of the class path.
 */
public final class CharsetNames {
    private static final int LONGEST = 64;

    /** The JVM's name for a set, and then the names that it lacks or takes for another set, such as IBM's CP932. */
    private static final String ALIASES = """
            windows-31j    CP932 932 SJIS-win SJIS-ms SJIS-open MS_Kanji
            x-SJIS_0213    SJIS-2004 Shift_JIS-2004 Shift_JISX0213
            EUC-JP         EUC
            x-windows-949  CP949 UHC
            EUC-KR         x-euc-kr
            x-windows-950  CP950 950
            Big5           CN-BIG5 BIG-FIVE
            x-EUC-TW       x-euc-tw
            x-mswin-936    CP936 936 GBK
            GB2312         CN-GB
            x-windows-874  CP874
            windows-1251   1251 win-1251
            windows-1252   1252
            KOI8-R         KOI8-RU
            ISO-8859-1     8bit binary
            US-ASCII       7bit
            UTF-16BE       UTF-16 UCS-2 UCS-2BE UNICODE byte2be
            UTF-16LE       UCS-2LE byte2le
            UTF-32BE       UTF-32 UCS-4 UCS-4BE ISO-10646-UCS-4 byte4be
            UTF-32LE       UCS-4LE byte4le
            """;

    private CharsetNames() {}

    /** Finds a character set, whatever the name's letter case, hyphens and underscores, or returns null. */
    public static @Nullable Charset find(String name) {
        if (name.equalsIgnoreCase("UTF-8")) {
            return StandardCharsets.UTF_8;
        }
        return name.length() > LONGEST ? null : KnownNames.BY_KEY.get(key(name));
    }

    private static String key(String name) {
        return name.toUpperCase(Locale.ROOT).replace("-", "").replace("_", "");
    }

    /** It loads every character set's class, which an application that has only UTF-8 should not pay for. */
    private static final class KnownNames {
        static final Map<String, Charset> BY_KEY = new HashMap<>();

        static {
            Map<String, Charset> installed = Charset.availableCharsets();
            installed.values().forEach(KnownNames::add);
            for (String row : ALIASES.lines().toList()) {
                String[] names = row.split(" +", -1);
                // A JVM without the module jdk.charsets has only some.
                Charset charset = installed.get(names[0]);
                for (int i = 1; charset != null && i < names.length; i++) {
                    BY_KEY.put(key(names[i]), charset);
                }
            }
            if (installed.containsKey(WindowsEucJp.BASE)) {
                add(WindowsEucJp.EUCJP_WIN);
                add(WindowsEucJp.CP51932);
            }
        }

        private KnownNames() {}

        private static void add(Charset charset) {
            BY_KEY.put(key(charset.name()), charset);
            for (String alias : charset.aliases()) {
                BY_KEY.put(key(alias), charset);
            }
        }
    }
}
