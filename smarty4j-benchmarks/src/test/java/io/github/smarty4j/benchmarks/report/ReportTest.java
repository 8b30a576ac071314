package io.github.smarty4j.benchmarks.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ReportTest {
    @Test
    void printsEachTargetBesideItsFigure() {
        Report report = new Report();
        report.judge("speed", 1.75, Target.atLeast(1.5));
        report.judge("allocation", 0.3, Target.atMost(0.25));

        assertThat(report.markdown()).contains("| speed | 1.75 | ≥ 1.5 |", "| allocation | **0.30** | ≤ 0.25 |");
    }

    @Test
    void samplesGiveTheirMedianAndTheSpreadOfTheirMiddleHalf() {
        assertThat(new Samples(List.of(3000.0, 1000.0, 2100.0, 1900.0)).format(1e3))
                .isEqualTo("2.00 ±5%");
    }

    @Test
    void aSlowSpellThatFallsOnBothSidesLeavesTheirRatio() {
        assertThat(Samples.ratios(List.of(2.0, 6.0, 6.0), List.of(1.0, 1.0, 3.0))
                        .median())
                .isEqualTo(2);
    }

    @Test
    void barsAreInProportionWithTheLongestFirst() {
        BarChart chart = new BarChart("Renders", "quick");
        chart.group("page", Map.of("slow", 50.0, "quick", 200.0));

        assertThat(chart.svg()).containsSubsequence(">quick<", "width=\"520\"", ">slow<", "width=\"130\"");
    }
}
