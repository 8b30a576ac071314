package io.github.smarty4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class ModelTest {
    private final Smarty smarty = Smarty.builder().build();

    record OwnerPage(String name, Optional<String> notice, Supplier<List<String>> pets) {
        public String getTitle() {
            return "About " + name;
        }

        public String getCostly() {
            throw new IllegalStateException("no template reads this");
        }
    }

    @Test
    void aRecordsComponentsAndGettersAreVariables() {
        OwnerPage page = new OwnerPage("Ada", Optional.empty(), () -> List.of("Rex"));
        assertThat(smarty.createTemplate("string:{$title}: {$name}, {$notice ?? '-'}, {$pets.0}{$class}")
                        .model(page)
                        .fetch())
                .isEqualTo("About Ada: Ada, -, Rex");
    }

    @Test
    void soAreABeansProperties() {
        assertThat(smarty.createTemplate("string:{$year}")
                        .model(LocalDate.of(2024, 3, 5))
                        .fetch())
                .isEqualTo("2024");
    }
}
