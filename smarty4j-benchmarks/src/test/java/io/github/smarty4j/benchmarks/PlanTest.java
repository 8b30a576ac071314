package io.github.smarty4j.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.smarty4j.benchmarks.engine.Contender;
import io.github.smarty4j.benchmarks.page.Workload;
import org.junit.jupiter.api.Test;

class PlanTest {
    @Test
    void runsEverythingByDefault() {
        assertThat(Plan.parse().parts()).containsExactly(Part.values());
    }

    @Test
    void selectsPartsPagesAndPeersByName() {
        Plan plan = Plan.parse("other-core", "pages", "--pages=form,shop", "--engines=jte");

        assertThat(plan.parts()).containsExactly(Part.PAGES, Part.OTHER_CORE);
        assertThat(plan.standardPages()).containsExactly(Workload.SHOP);
        assertThat(plan.engines()).containsExactly(Contender.SMARTY4J, Contender.JTE);
    }

    @Test
    void anUnknownNameListsTheKnownOnes() {
        assertThatThrownBy(() -> Plan.parse("--pages=shpo"))
                .hasMessage("unknown page 'shpo'; choose from table, shop, text, form, journal, catalog, grid, survey");
    }
}
