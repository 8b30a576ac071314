package io.github.smarty4j.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SpellingTest {
    @Test
    void suggestsTheNearestName() {
        assertThat(Spelling.nearest("trunacte", List.of("translate", "truncate")))
                .isEqualTo("truncate");
        assertThat(Spelling.nearest("upper", List.of("truncate"))).isNull();
    }

    @Test
    void suggestsOnlyTheOtherCaseOfASingleLetter() {
        assertThat(Spelling.nearest("q", List.of("a", "b"))).isNull();
        assertThat(Spelling.nearest("q", List.of("a", "Q"))).isEqualTo("Q");
    }
}
