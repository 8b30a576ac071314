package io.github.smarty4j.benchmarks.report;

import java.util.List;
import java.util.stream.IntStream;

/** Repeated measurements of one quantity. */
public record Samples(List<Double> values) {
    public Samples {
        if (values.isEmpty()) {
            throw new IllegalArgumentException("nothing was measured");
        }
        values = values.stream().sorted().toList();
    }

    /** The ratios of two series whose samples were taken in turn. */
    public static Samples ratios(List<Double> series, List<Double> base) {
        return new Samples(IntStream.range(0, series.size())
                .mapToObj(turn -> series.get(turn) / base.get(turn))
                .toList());
    }

    /** The median, which a pause of the machine moves less than it does the mean. */
    public double median() {
        return (values.get((values.size() - 1) / 2) + values.get(values.size() / 2)) / 2;
    }

    /** Formats the median in a unit, with half the range of the middle half as a share of it. */
    public String format(double perUnit) {
        int quarter = values.size() / 4;
        double spread = (values.get(values.size() - 1 - quarter) - values.get(quarter)) / 2 / median();
        return Report.number(median() / perUnit) + " ±" + Math.round(100 * spread) + "%";
    }
}
