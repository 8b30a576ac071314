package io.github.smarty4j.benchmarks.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Markdown: each target beside its figure, and then the tables that the figures come from. */
public final class Report {
    private final List<List<String>> verdicts = new ArrayList<>();
    private final StringBuilder details = new StringBuilder();

    /** Formats a figure with three significant digits or more. */
    public static String number(double value) {
        double size = Math.abs(value);
        int decimals = size >= 100 || size == 0 ? 0 : size >= 10 ? 1 : size >= 1 ? 2 : 3;
        return String.format(Locale.ROOT, "%,." + decimals + "f", value);
    }

    public void judge(String measure, double figure, Target target) {
        verdicts.add(List.of(measure, number(figure), target.format(), target.isMetBy(figure) ? "yes" : "**no**"));
    }

    /** Records a figure that has no target. */
    public void state(String measure, double figure) {
        verdicts.add(List.of(measure, number(figure), "", ""));
    }

    public void table(String title, List<String> header, List<List<String>> rows) {
        details.append(format(title, header, rows));
    }

    public void note(String text) {
        details.append(text).append("\n\n");
    }

    public String markdown() {
        return format("Targets", List.of("Measure", "Measured", "Target", "Met"), verdicts) + details;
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
