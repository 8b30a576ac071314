package io.github.smarty4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExtractCommandTest {
    @TempDir
    Path root;

    @Test
    void writesAFileForEachDomainWithoutKnowingThePlugins() throws IOException {
        Run.write(root.resolve("a.tpl"), "{box}{t}Hello{/t}{/box}\n{t domain='admin'}Users{/t}{$a|trans}{hook|upper}");
        Run run = Run.of("extract", root, "--output", root.resolve("po"));
        assertThat(run.code()).as(run.err()).isZero();
        assertThat(run.err()).startsWith("warning: ").contains("/a.tpl:2:29: this message is not extracted");
        assertThat(root.resolve("po/messages.pot")).content().contains("#: a.tpl:1\nmsgid \"Hello\"");
        assertThat(root.resolve("po/admin.pot")).content().contains("msgid \"Users\"");
    }

    @Test
    void writesNothingIfATemplateIsBroken() throws IOException {
        Run.write(root.resolve("a.tpl"), "{t}Hello{/t}{if}");
        Run run = Run.of("extract", root, "-o", root.resolve("po"));
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.err()).contains("/a.tpl:1:14: ", "Nothing was written");
        assertThat(root.resolve("po")).doesNotExist();
    }

    @Test
    void aDirectoryWithoutTemplatesIsMisuse() {
        assertThat(Run.of("extract", root, "-o", root).code()).isEqualTo(2);
        assertThat(root).isEmptyDirectory();
    }
}
