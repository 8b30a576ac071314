package io.github.smarty4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.smarty4j.value.DynamicMembers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;

class MissingMembersTest {
    private static final Map<String, Object> MODEL = Map.of(
            "owner",
            new Owner("Ada", List.of("Rex")),
            "map",
            Map.of("a", 1),
            "none",
            List.of(),
            "flag",
            false,
            "lazy",
            (DynamicMembers) name -> null);

    record Owner(String firstName, List<String> pets) {}

    private static Smarty engine(String reaction) {
        return Smarty.builder().option("missing_members", reaction).build();
    }

    @Test
    void aWarningIsLoggedOnceForEachPlaceAndChangesNoOutput() {
        List<String> lines = new ArrayList<>();
        Logger log = Logger.getLogger("io.github.smarty4j");
        log.setFilter(line -> !lines.add(line.getMessage()));
        try {
            Smarty smarty = engine("warn");
            for (int i = 0; i < 2; i++) {
                assertThat(smarty.fetch("string:[{$owner.fistName}\n{if $owner->pets.size}x{/if}]", MODEL))
                        .isEqualTo("[\n]");
            }
            engine("ignore").fetch("string:{$owner.fistName}", MODEL);
        } finally {
            log.setFilter(null);
        }
        assertThat(lines)
                .satisfiesExactly(
                        line -> assertThat(line)
                                .endsWith(":1:9: Owner has no property 'fistName'. Did you mean 'firstName'?"),
                        line -> assertThat(line).endsWith(":2:17: List has no property 'size'"));
    }

    @Test
    void anErrorHasItsPlace() {
        assertThatThrownBy(() -> engine("error").fetch("string:\n{$owner?->fistName|upper}", MODEL))
                .hasMessageContaining(":2:11: Owner has no property 'fistName'. Did you mean 'firstName'?");
    }

    @Test
    void aClassWithoutANameGoesByWhatItImplements() {
        Runnable task = new Runnable() {
            @Override
            public void run() {}
        };
        assertThatThrownBy(() -> engine("error").fetch("string:{$task.id}", Map.of("task", task)))
                .hasMessageContaining("Runnable has no property 'id'");
    }

    @Test
    void whatMayBeAbsentIsNoMistake() {
        String page = "{if $message}{/if}{$unset.a}{$map.b}{$map->c}{$none.a}{$flag.a}{$lazy.a}{$owner.pets.5}"
                + "{isset($owner.a)}{$owner.a|default:''}{$owner.a.b ?? ''}{if !empty($owner.a)}{/if}{$owner.first_name}";
        assertThat(engine("error").fetch("string:" + page, MODEL)).isEqualTo("Ada");
    }

    @Test
    void anotherReactionIsRefused() {
        assertThatThrownBy(() -> engine("loud")).hasMessageContaining("ignore, warn or error");
    }
}
