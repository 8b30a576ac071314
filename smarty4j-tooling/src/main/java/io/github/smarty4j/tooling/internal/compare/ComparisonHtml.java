package io.github.smarty4j.tooling.internal.compare;

import io.github.smarty4j.Location;
import io.github.smarty4j.Smarty;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes a comparison as one page, which shows PHP's and Java's output side by side, as text. */
public final class ComparisonHtml {
    private static final int LINES_BEFORE = 8;

    private ComparisonHtml() {}

    public static void write(Tally tally, OutputStream out) {
        List<String> scores = new ArrayList<>();
        tally.ported.forEach((name, score) -> {
            scores.add(score.describe(name));
            score.examples.forEach(call -> scores.add("    " + call.describe()));
        });
        Map<String, List<String>> lists = new LinkedHashMap<>();
        lists.put("Ported plugins", scores);
        lists.put("Not ported yet", ComparisonText.standIns(tally));
        lists.put("Templates that no recording reached", tally.unreached());
        lists.put("Templates that only plugins rendered", tally.insidePlugins());
        Smarty.builder()
                .classLoader(ComparisonHtml.class.getClassLoader())
                .option("template_dir", "classpath:/io/github/smarty4j/tooling/internal/compare/")
                .build()
                .display(
                        "report.tpl",
                        Map.of(
                                "summary",
                                tally.summary(),
                                "note",
                                tally.unfiltered > 0 ? ComparisonText.filterNote(tally) : "",
                                "groups",
                                tally.groups().stream()
                                        .map(ComparisonHtml::group)
                                        .toList(),
                                "lists",
                                lists),
                        out);
    }

    private static Map<String, Object> group(List<PageResult> group) {
        Location place = group.get(0).place();
        return Map.of(
                "heading", ComparisonText.heading(group),
                "line", place == null ? "" : shown(place.sourceLine().strip()),
                "pages",
                        group.stream()
                                .limit(Tally.EXAMPLES)
                                .map(ComparisonHtml::page)
                                .toList());
    }

    private static Map<String, Object> page(PageResult page) {
        int at = PageResult.mismatch(page.expected(), page.actual());
        return Map.of(
                "title",
                page.title() + " (" + page.recording().getFileName() + ")",
                "sides",
                at < 0 ? List.of() : List.of(side("PHP", page.expected(), at), side("Java", page.actual(), at)));
    }

    /** What comes before the difference is the same on both sides, so all but its last lines is folded away. */
    private static Map<String, String> side(String name, String page, int at) {
        int near = at;
        for (int i = 0; i < LINES_BEFORE && near > 0; i++) {
            near = page.lastIndexOf('\n', near - 2) + 1;
        }
        int lineEnd = page.indexOf('\n', at);
        int end = lineEnd < 0 ? page.length() : lineEnd;
        return Map.of(
                "name", name,
                "folded", shown(page.substring(0, near)),
                "before", shown(page.substring(near, at)),
                "marked", end == at ? (lineEnd < 0 ? "(the end)" : "\\n") : PageResult.visible(page.substring(at, end)),
                "after", shown(page.substring(end)));
    }

    private static String shown(String text) {
        return Arrays.stream(text.split("\n", -1))
                .map(line -> PageResult.visible(line.replace("\t", "    ")))
                .collect(Collectors.joining("\n"));
    }
}
