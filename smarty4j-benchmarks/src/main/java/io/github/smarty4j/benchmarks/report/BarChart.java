package io.github.smarty4j.benchmarks.report;

import java.util.Collections;
import java.util.Locale;
import java.util.Map;

/** Groups of horizontal bars as SVG, each group scaled to its longest bar. */
public final class BarChart {
    private static final int WIDTH = 720;
    private static final int LABEL_WIDTH = 110;
    private static final int BAR_WIDTH = 520;
    private static final int LINE = 20;

    private final StringBuilder shapes = new StringBuilder();
    private final String title;
    private final String highlighted;
    private int y = LINE + 4;

    /** The title, the headings and the labels must be plain text with no markup characters. */
    public BarChart(String title, String highlighted) {
        this.title = title;
        this.highlighted = highlighted;
        text(12, "font-size=\"15\" font-weight=\"bold\"", title);
    }

    public void group(String heading, Map<String, Double> bars) {
        y += LINE + 10;
        text(12, "font-weight=\"bold\"", heading);
        double longest = Collections.max(bars.values());
        bars.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .forEachOrdered(bar -> bar(bar.getKey(), bar.getValue(), longest));
    }

    public String svg() {
        return String.format(Locale.ROOT, """
                <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d" role="img" \
                font-family="sans-serif" font-size="13" fill="#1f2328">
                <title>%3$s</title>
                <rect width="100%%" height="100%%" fill="#fff"/>
                %4$s</svg>
                """, WIDTH, y + LINE, title, shapes);
    }

    private void bar(String label, double value, double longest) {
        y += LINE;
        int length = Math.max(1, (int) Math.round(BAR_WIDTH * value / longest));
        String colour = label.equals(highlighted) ? "#0969da" : "#afb8c1";
        text(LABEL_WIDTH - 8, "text-anchor=\"end\"", label);
        shapes.append("<rect x=\"" + LABEL_WIDTH + "\" y=\"" + (y - 12) + "\" width=\"" + length
                + "\" height=\"15\" fill=\"" + colour + "\"/>\n");
        text(LABEL_WIDTH + length + 6, "font-size=\"12\"", Report.number(value));
    }

    private void text(int x, String style, String text) {
        shapes.append("<text x=\"" + x + "\" y=\"" + y + "\" " + style + ">" + text + "</text>\n");
    }
}
