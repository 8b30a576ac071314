package io.github.smarty4j.security;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.SecurityPolicy;
import io.github.smarty4j.Smarty;
import io.github.smarty4j.SmartyException;
import io.github.smarty4j.plugin.Body;
import io.github.smarty4j.plugin.SmartyBlock;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A seeded property: any template renders or throws a {@link SmartyException} of the engine's own making. */
class GeneratedTemplatesTest {
    private static final Logger LOG = Logger.getLogger("io.github.smarty4j");
    private static final int COUNT = Integer.getInteger("generated", 1000);
    private static final long SEED = Long.getLong("seed", 1);

    record Item(String name, double price) {
        public String label(int width) {
            return name + width;
        }
    }

    static class Tags {
        @SmartyBlock
        String typed(boolean n, @Nullable String d, Body body) {
            return n ? body.render() + d : "";
        }
    }

    /** Random arguments draw many warnings from the built-ins. */
    @BeforeEach
    void muteWarnings() {
        LOG.setUseParentHandlers(false);
    }

    @AfterEach
    void unmuteWarnings() {
        LOG.setUseParentHandlers(true);
    }

    @Test
    void renderOrFailCleanly() {
        Smarty smarty = Smarty.builder()
                .option(
                        "security",
                        SecurityPolicy.builder().allowedTypes(Item.class).build())
                .option("max_steps", 20_000)
                .option("max_render_time", 0)
                .option("max_compiled_templates", 50)
                .plugins(new Tags())
                .build();
        Map<String, Object> model = Map.of(
                "list",
                List.of(1, "b", 2.5),
                "map",
                Map.of("name", List.of()),
                "item",
                new Item("n", 1),
                "text",
                "3 é",
                "money",
                BigDecimal.TEN);
        TemplateGenerator generator = new TemplateGenerator(SEED);
        List<String> faults = new ArrayList<>();
        int rendered = 0;
        for (int i = 0; i < COUNT; i++) {
            // Some are long enough to be split into several methods.
            String template = i % 100 == 0
                    ? "{foreach $list as $v}" + ("{if $b}{break}{/if}" + generator.template(0)).repeat(400)
                            + "{/foreach}"
                    : generator.template(3);
            try {
                smarty.fetch("string:" + template, model);
                rendered++;
            } catch (SmartyException e) {
                // A failure that merely wraps another, such as a ClassCastException, is a fault of the engine.
                if (e.getCause() != null && e.getReason().equals(e.getCause().toString())) {
                    faults.add(e.getMessage());
                }
            } catch (RuntimeException | LinkageError e) {
                faults.add(e + " in " + template);
            }
        }
        assertThat(faults).isEmpty();
        assertThat(rendered).as("templates that rendered").isGreaterThan(COUNT / 4);
    }
}
