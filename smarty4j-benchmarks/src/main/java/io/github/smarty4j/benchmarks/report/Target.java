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

    /** Formats a figure, in bold if it misses this target. */
    public String mark(double figure) {
        boolean met = upper ? figure <= bound : figure >= bound;
        return met ? Report.number(figure) : "**" + Report.number(figure) + "**";
    }

    public String format() {
        return (upper ? "≤ " : "≥ ")
                + BigDecimal.valueOf(bound).stripTrailingZeros().toPlainString();
    }
}
