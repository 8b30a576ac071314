package io.github.smarty4j.internal.feature.gettext;

import io.github.smarty4j.internal.text.CharsetNames;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Reads the fields of a catalogue's header. A field that cannot be read is an {@link IllegalArgumentException}. */
final class Header {
    private static final String CHARSET = "charset=";
    private static final String PLURAL_FORMS = "Plural-Forms:";

    private Header() {}

    /** Reads the character set, which is UTF-8 if the header has none or still has a template's placeholder. */
    static Charset charset(String header) {
        int start = header.indexOf(CHARSET);
        if (start < 0) {
            return StandardCharsets.UTF_8;
        }
        int end = start + CHARSET.length();
        while (end < header.length() && " \t\r\n;\\\"".indexOf(header.charAt(end)) < 0) {
            end++;
        }
        String name = header.substring(start + CHARSET.length(), end);
        Charset charset = name.isEmpty() || name.equals("CHARSET") ? StandardCharsets.UTF_8 : CharsetNames.find(name);
        if (charset == null) {
            throw new IllegalArgumentException("unknown character set '" + name + "' in the header");
        }
        return charset;
    }

    /** Reads the plural rule, which is English's if the header has none or still has a template's placeholder. */
    static PluralRule pluralRule(String header) {
        for (String line : header.split("\n", -1)) {
            if (line.regionMatches(true, 0, PLURAL_FORMS, 0, PLURAL_FORMS.length())) {
                String rule = line.substring(PLURAL_FORMS.length()).strip();
                return rule.isEmpty() || rule.contains("INTEGER") ? PluralRule.ENGLISH : PluralRule.parse(rule);
            }
        }
        return PluralRule.ENGLISH;
    }
}
