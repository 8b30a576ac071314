package io.github.smarty4j.tooling.internal.compare;

import io.github.smarty4j.Location;
import io.github.smarty4j.tooling.internal.check.Report;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** Writes a comparison for a person. */
public final class ComparisonText {
    private ComparisonText() {}

    public static void write(Tally tally, PrintWriter out) {
        for (List<PageResult> group : tally.groups()) {
            out.println(heading(group));
            details(group.get(0)).lines().forEach(out::println);
            out.println();
        }
        List<String> scores = new ArrayList<>();
        tally.ported.forEach((name, score) -> {
            scores.add(score.describe(name));
            score.examples.forEach(call -> scores.add("  " + call.describe()));
        });
        section("Ported plugins:", scores, out);
        section("Not ported yet, so their recorded results stood in:", standIns(tally), out);
        section("Templates that no recording reached:", tally.unreached(), out);
        section(
                "Templates that only plugins rendered (record with 'nested' to compare them):",
                tally.insidePlugins(),
                out);
        if (tally.unfiltered > 0) {
            out.println(filterNote(tally));
        }
        out.println(tally.summary());
    }

    static List<String> standIns(Tally tally) {
        return tally.standIns.entrySet().stream()
                .map(plugin -> plugin.getKey() + ": " + Report.count(plugin.getValue(), "call"))
                .toList();
    }

    static String filterNote(Tally tally) {
        return "PHP's output filters changed " + Report.count(tally.unfiltered, "page")
                + ". Until they are ported, what they were given is compared.";
    }

    private static void section(String title, List<String> lines, PrintWriter out) {
        if (!lines.isEmpty()) {
            out.println(title);
            lines.forEach(line -> out.println("  " + PageResult.visible(line)));
            out.println();
        }
    }

    /** The place and the cause that the pages have in common. */
    public static String heading(List<PageResult> group) {
        PageResult first = group.get(0);
        Location place = first.place();
        return PageResult.visible((place == null ? "" : place.template() + ":" + place.line() + ": ")
                + Report.count(group.size(), "page") + " " + first.verdict().words
                + (first.message().isEmpty() ? "" : ": " + first.message()));
    }

    /** The template's line, and the two pages where they part. */
    public static String details(PageResult page) {
        StringBuilder text = new StringBuilder();
        Location place = page.place();
        if (place != null) {
            text.append("    ")
                    .append(PageResult.visible(place.sourceLine().strip()))
                    .append('\n');
        }
        if (!page.expected().equals(page.actual())) {
            text.append("  PHP   ").append(page.excerpt(page.expected())).append('\n');
            text.append("  Java  ").append(page.excerpt(page.actual())).append('\n');
            if (!page.masked().isEmpty()) {
                text.append("  masked: ")
                        .append(PageResult.visible(String.join(", ", page.masked())))
                        .append('\n');
            }
        }
        return text + "  in " + page.title() + " (" + page.recording().getFileName() + ")";
    }
}
