package io.github.smarty4j.cli;

import io.github.smarty4j.tooling.internal.check.Need;
import io.github.smarty4j.tooling.internal.check.Problem;
import io.github.smarty4j.tooling.internal.check.Report;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Writes a report for people, with positions that editors and terminals link. */
final class TextReport {
    private TextReport() {}

    static void write(Report report, PrintWriter out) {
        for (Problem error : report.errors()) {
            out.println(error.format(Streams::shorten));
        }
        for (Problem warning : report.warnings()) {
            out.println(new Problem(warning.place(), "warning: " + warning.message()).format(Streams::shorten));
        }
        if (!report.errors().isEmpty() || !report.warnings().isEmpty()) {
            out.println();
        }
        if (!report.needs().isEmpty()) {
            writeNeeds(report.needs(), out);
        }
        out.println(report.summary());
    }

    private static void writeNeeds(List<Need> needs, PrintWriter out) {
        String row = "  %-" + widest(needs, need -> need.kind().noun()) + "s  %-" + widest(needs, Need::name) + "s  %"
                + widest(needs, need -> Integer.toString(need.uses().size())) + "d %s %s%s%n";
        out.println("The application must supply:");
        for (Need need : needs) {
            int uses = need.uses().size();
            String hint = need.nearest() == null ? "" : "  (or did you mean '" + need.nearest() + "'?)";
            out.printf(
                    Locale.ROOT,
                    row,
                    need.kind().noun(),
                    need.name(),
                    uses,
                    uses == 1 ? "use,        at" : "uses, first at",
                    need.first().format(Streams::shorten),
                    hint);
        }
        out.println();
    }

    private static int widest(List<Need> needs, Function<Need, String> column) {
        return needs.stream().map(column).mapToInt(String::length).max().orElse(1);
    }
}
