package io.github.smarty4j.internal.builtin.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.runtime.BuiltInContext;
import io.github.smarty4j.internal.runtime.output.CollectedText;
import io.github.smarty4j.internal.runtime.output.TextSink;
import io.github.smarty4j.internal.text.Bytes;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.value.PhpArray;
import java.util.regex.PatternSyntaxException;

/** Replays saved inputs; with {@code JAZZER_FUZZ=1}, looks for new ones. */
class PatternsFuzzTest {
    /** An input is a pattern, and after a tab its subject. */
    @FuzzTest(maxDuration = "10m")
    void translatesToAValidPatternThatLosesNoText(byte[] input) {
        String[] parts = Bytes.decode(input, 0, input.length).split("\t", 2);
        String subject = parts.length == 2 ? parts[1] : "aab é😀\r\n1_";
        Context context = SmallBudget.of(1_000_000, 20_000);
        try {
            TextSink out = BuiltInContext.of(context).collectedText();
            assertThat(CollectedText.end(Patterns.pregReplace(context, out, parts[0], "$0", subject, -1), out))
                    .isIn(subject, null);
            assertThat(Patterns.pregMatch(context, parts[0], subject, null, 0, -2))
                    .isIn(0L, 1L, false);
            assertThat(Patterns.pregSplit(context, parts[0], subject, -1, 6))
                    .isInstanceOfAny(PhpArray.class, Boolean.class);
        } catch (SmartyException refused) {
            if (refused.getCause() instanceof PatternSyntaxException fromTheJdk) {
                assertThat(fromTheJdk.getDescription()).containsAnyOf("Stack overflow", "Look-behind");
            }
        }
    }
}
