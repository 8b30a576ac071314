package io.github.smarty4j.tooling.internal.compare;

import io.github.smarty4j.Location;
import io.github.smarty4j.tooling.internal.recording.Recording;
import io.github.smarty4j.tooling.internal.recording.TemplateUse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** The results of a comparison, with the pages grouped by the cause of their difference. */
public final class Tally {
    /** How many pages of a group are kept whole, and how many calls of a plugin that do not agree. */
    static final int EXAMPLES = 3;

    static final int CALL_EXAMPLES = 20;

    final Map<String, PluginScore> ported = new TreeMap<>();

    /** The number of calls of each plugin, static method, resource or pre-filter that is not ported. */
    final Map<String, Integer> standIns = new TreeMap<>();

    /** How many pages were compared as they were before PHP's output filters. */
    int unfiltered;

    private final Map<Verdict, Integer> counts = new HashMap<>();
    private final Map<Cause, List<PageResult>> groups = new LinkedHashMap<>();
    private final Map<Path, String> templates = new LinkedHashMap<>();
    private final Set<Path> reached = new HashSet<>();
    private final Set<Path> reachedByPlugins = new HashSet<>();

    private record Cause(Verdict verdict, String place) {}

    /** How a ported plugin has done. */
    static final class PluginScore {
        final List<CallResult> examples = new ArrayList<>();
        int calls;
        int agreeing;
        int unchecked;

        String describe(String name) {
            return name + ": " + agreeing + " of " + calls + (calls == 1 ? " call agrees" : " calls agree")
                    + (unchecked == 0 ? "" : ", and " + unchecked + " cannot be checked");
        }
    }

    PageResult add(PageResult page) {
        counts.merge(page.verdict(), 1, Integer::sum);
        if (page.verdict() != Verdict.IDENTICAL) {
            Location place = page.place();
            // Themes have files of the same name, which the line's text tells apart.
            Cause cause = new Cause(
                    page.verdict(),
                    place == null ? page.message() : place.template() + ":" + place.line() + place.sourceLine());
            List<PageResult> group = groups.computeIfAbsent(cause, key -> new ArrayList<>());
            group.add(group.size() < EXAMPLES ? page : page.withoutPages());
        }
        for (CallResult call : page.calls()) {
            PluginScore score = ported.computeIfAbsent(call.plugin(), name -> new PluginScore());
            score.calls++;
            score.unchecked += call.verdict() == Verdict.UNRECORDED ? 1 : 0;
            if (call.verdict() == Verdict.IDENTICAL) {
                score.agreeing++;
            } else if (score.examples.size() < CALL_EXAMPLES && !score.examples.contains(call)) {
                score.examples.add(call);
            }
        }
        return page;
    }

    void note(Recording recording, Stage stage) {
        unfiltered += stage.leavesOutFilters(recording) ? 1 : 0;
        stage.standingIn(recording).forEach(name -> standIns.merge(name, 1, Integer::sum));
        for (TemplateUse use : recording.templates()) {
            Path file = use.path() == null ? null : stage.site.find(use.path());
            if (file != null) {
                (use.inner() ? reachedByPlugins : reached).add(file);
            }
        }
    }

    void addTemplates(Map<Path, String> more) {
        more.forEach(templates::putIfAbsent);
    }

    int pages() {
        return counts.values().stream().mapToInt(Integer::intValue).sum();
    }

    int count(Verdict verdict) {
        return counts.getOrDefault(verdict, 0);
    }

    /** The largest first. */
    List<List<PageResult>> groups() {
        return groups.values().stream()
                .sorted(Comparator.comparingInt(group -> -group.size()))
                .toList();
    }

    List<String> unreached() {
        return names(file -> !reached.contains(file) && !reachedByPlugins.contains(file));
    }

    /** The templates that only plugins rendered. What stands in for a plugin does not render them. */
    List<String> insidePlugins() {
        return names(file -> !reached.contains(file) && reachedByPlugins.contains(file));
    }

    private List<String> names(Predicate<Path> wanted) {
        return templates.entrySet().stream()
                .filter(entry -> wanted.test(entry.getKey()))
                .map(Map.Entry::getValue)
                .toList();
    }

    /** Whether all pages are identical, and no call of a ported plugin differs. */
    public boolean isClean() {
        return groups.isEmpty()
                && ported.values().stream().allMatch(score -> score.agreeing + score.unchecked == score.calls);
    }

    String summary() {
        StringBuilder text = new StringBuilder(
                count(Verdict.IDENTICAL) + " of " + pages() + (pages() == 1 ? " page" : " pages") + " identical");
        for (Verdict verdict : Verdict.values()) {
            if (verdict != Verdict.IDENTICAL && count(verdict) > 0) {
                text.append(", ").append(count(verdict)).append(' ').append(verdict.words);
            }
        }
        return text.append('.').toString();
    }
}
