package io.github.smarty4j.internal.source;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import io.github.smarty4j.TemplateSyntaxException;
import io.github.smarty4j.internal.options.Settings;

class ConfigFileFuzzTest {

    @FuzzTest(maxDuration = "10m")
    void parsesOrNamesTheLine(byte[] bytes) {
        Settings settings = Settings.DEFAULTS
                .with("config_overwrite", bytes.length % 2 == 0)
                .with("config_read_hidden", bytes.length % 3 == 0);
        try {
            ConfigFile file = ConfigFile.parse("a.conf", new Decoder(settings).decode("a.conf", bytes), settings);
            assertThat(file.values("s").keySet()).containsAll(file.values(null).keySet());
        } catch (TemplateSyntaxException e) {
            assertThat(e.getMessage()).startsWith("a.conf:");
            assertThat(e.getLocation().column())
                    .isBetween(1, e.getLocation().sourceLine().length() + 1);
        }
    }
}
