package io.github.smarty4j.spring.internal.tags;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class TagManualTest extends TagTest {

    @TestFactory
    List<DynamicTest> everyExampleCompiles() throws IOException {
        List<DynamicTest> examples = Pattern.compile("(?s)```smarty\n(.*?)```")
                .matcher(Files.readString(Path.of("../docs/spring-tags.md")))
                .results()
                .map(block -> block.group(1))
                .map(example -> DynamicTest.dynamicTest(
                        example.lines().findFirst().orElseThrow(),
                        () -> assertThat(render("{if $run}" + example + "{/if}compiled")).isEqualTo("compiled")))
                .toList();
        assertThat(examples).isNotEmpty();
        return examples;
    }
}
