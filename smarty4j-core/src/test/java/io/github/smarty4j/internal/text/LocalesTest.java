package io.github.smarty4j.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.plugin.SmartyModifier;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LocalesTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            de-CH, de-CH
            de-CH-v110001, de-CH
            de-CH-x-private, de-CH
            de-Zzzz-CH, de-CH
            de-QQ, de
            zh-Hant-US, zh-Hant
            sr-Latn-RS-v110001, sr-Latn-RS
            ar-EG-v110001-u-nu-latn, ar-EG-u-nu-latn
            ja-JP-u-ca-japanese-x-lvariant-JP, ja-JP-u-ca-japanese-x-lvariant-JP
            qqq-DE, und
            """)
    void formatsUseTheNearestLocaleWithData(String given, String nearest) {
        assertThat(Locales.forFormats(Locale.forLanguageTag(given))).isEqualTo(Locale.forLanguageTag(nearest));
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE-v%d", "de-x-%d", "de-u-nu-n%d", "de-a-%d", "qqq-v%d"})
    void madeUpLocalesBecomeFew(String tag) {
        Set<Locale> reduced = new HashSet<>();
        for (int i = 10_000; i < 11_000; i++) {
            Locale locale = Locale.forLanguageTag(tag.formatted(i));
            reduced.add(Locales.forFormats(locale));
            reduced.add(Locales.forApplication(locale, candidate -> false));
        }
        assertThat(reduced).hasSizeLessThan(70);

        Locale own = Locale.forLanguageTag("qqq-DE-formal");
        assertThat(Locales.forApplication(own, own::equals)).isEqualTo(own);
    }

    @ParameterizedTest
    @CsvSource({"GMT+01:02:03, +01:02:03", "GMT+05:45, GMT+05:45", "Africa/Monrovia, Africa/Monrovia"})
    void aMadeUpZoneIsShownAsItsOffset(String zone, String shown) {
        Smarty smarty = Smarty.builder().option("time_zone", zone).build();

        assertThat(smarty.fetch("string:{1|format_datetime:'VV'}", Map.of())).isEqualTo(shown);
    }

    @Test
    void aMadeUpLocaleStillFormatsInItsLanguage() {
        String page = Smarty.builder()
                .option("locale", "de-DE-v110001")
                .build()
                .fetch(
                        "string:{'2024-03-01'|date_format:'%B'} {1234.5|format_number} {1|format_number:1:'fr-x-a'}",
                        Map.of());

        assertThat(page).isEqualTo("März 1.234,5 1,0");
    }

    public static final class Collector {
        final Set<Locale> seen = new HashSet<>();

        @SmartyModifier
        public String note(Locale locale) {
            seen.add(locale);
            return locale.getLanguage();
        }
    }

    @Test
    void aPluginGetsFewOfTheLocalesThatATemplateMakesUp() {
        Collector plugin = new Collector();
        Smarty smarty = Smarty.builder().plugins(plugin).build();

        assertThat(smarty.fetch("string:{for $i = 1 to 200}{\"de-DE-x-v$i\"|note}{/for}", Map.of()))
                .isEqualTo("de".repeat(200));
        assertThat(plugin.seen).hasSizeLessThan(34);
    }
}
