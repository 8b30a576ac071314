package io.github.smarty4j.benchmarks.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Markdown for the manual: tables, and each single figure beside its target. A figure that misses is bold. */
public final class Report {
    private final List<List<String>> verdicts = new ArrayList<>();
    private final StringBuilder details = new StringBuilder();

    /** Formats a figure with two or three significant digits, or all of its whole ones. */
    public static String number(double value) {
        double size = Math.abs(value);
        int decimals = size >= 100 || size == 0 ? 0 : size >= 10 ? 1 : size >= 0.1 ? 2 : 3;
        return String.format(Locale.ROOT, "%,." + decimals + "f", value);
    }

    public void judge(String measure, double figure, Target target) {
        judge(measure, List.of(figure), target);
    }

    /** Puts several figures into one cell. */
    public void judge(String measure, List<Double> figures, Target target) {
        verdicts.add(List.of(
                measure, figures.stream().map(target::mark).collect(Collectors.joining(", ")), target.format()));
    }

    /** Records a figure that has no target. */
    public void state(String measure, double figure) {
        verdicts.add(List.of(measure, number(figure), ""));
    }

    public void table(String title, List<String> header, List<List<String>> rows) {
        details.append(format(title, header, rows));
    }

    public void note(String text) {
        details.append(text).append("\n\n");
    }

    public String markdown() {
        return details + format("Other measures", List.of("Measure", "Measured", "Target"), verdicts);
    }

    private static String format(String title, List<String> header, List<List<String>> rows) {
        if (rows.isEmpty()) {
            return "";
        }
        return "### " + title + "\n\n" + line(header) + "|---|" + "--:|".repeat(header.size() - 1) + "\n"
                + rows.stream().map(Report::line).collect(Collectors.joining()) + "\n";
    }

    private static String line(List<String> cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }
}
