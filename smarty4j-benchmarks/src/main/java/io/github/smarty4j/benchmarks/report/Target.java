package io.github.smarty4j.benchmarks.report;

import java.math.BigDecimal;

/** A bound on a figure. */
public record Target(double bound, boolean upper) {
    public static Target atLeast(double bound) {
        return new Target(bound, false);
    }

    public static Target atMost(double bound) {
        return new Target(bound, true);
    }

    boolean isMetBy(double figure) {
        return upper ? figure <= bound : figure >= bound;
    }

    String format() {
        return (upper ? "≤ " : "≥ ")
                + BigDecimal.valueOf(bound).stripTrailingZeros().toPlainString();
    }
}
