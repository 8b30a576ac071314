package io.github.smarty4j.internal.builtin.date;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.builtin.FuzzContext;
import io.github.smarty4j.internal.runtime.BuiltInContext;
import io.github.smarty4j.internal.runtime.output.CollectedText;
import io.github.smarty4j.internal.runtime.output.TextSink;
import io.github.smarty4j.plugin.Context;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;

class DateFuzzTest {
    private static final List<ZoneId> ZONES =
            List.of(ZoneOffset.UTC, ZoneId.of("Europe/Berlin"), ZoneId.of("America/St_Johns"), ZoneOffset.ofHours(-18));
    private static final List<Locale> LOCALES = List.of(Locale.ROOT, Locale.JAPAN, Locale.forLanguageTag("ru"));
    private static final long[] BASES = {0, 1_711_846_800, -99_999_999_999L, Long.MAX_VALUE, Long.MIN_VALUE};

    /** The input is a date, a bar and a format. */
    @FuzzTest(maxDuration = "10m")
    void readsAndPrintsOrSaysWhyNot(byte[] bytes) {
        String[] parts = new String(bytes, StandardCharsets.UTF_8).split("\\|", 2);
        String format = parts.length > 1 ? parts[1] : "c";
        Context context =
                FuzzContext.of(ZONES.get(bytes.length % ZONES.size()), LOCALES.get(bytes.length % LOCALES.size()));
        try {
            Object timestamp = DateFunctions.strtotime(parts[0], BASES[bytes.length % BASES.length], context);
            if (timestamp instanceof Long) {
                TextSink out = BuiltInContext.of(context).collectedText();
                DateFunctions.date("U", timestamp, out, context);
                assertThat(CollectedText.text(out)).isEqualTo(timestamp.toString());
            }
            Object date = timestamp instanceof Long ? timestamp : parts[0];
            DateFunctions.dateFormat(
                    date, format, null, "auto", BuiltInContext.of(context).collectedText(), context);
            if (bytes.length % 2 == 0) {
                LocalisedDates.formatDatetime(date, format, null, context);
            } else {
                LocalisedNumbers.formatCurrency(date, "EUR", format, null, context);
            }
        } catch (SmartyException e) {
            assertThat(e.getReason()).isNotBlank();
        }
    }
}
