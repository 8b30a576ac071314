package io.github.smarty4j.tooling.internal.check;

import io.github.smarty4j.internal.source.Origin;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What is learnt from one template alone. It holds no tree, so that the findings of a whole site fit in memory. */
final class Findings {
    final Origin origin;
    final List<Problem> errors = new ArrayList<>();

    /** What may be meant, and fails no build. */
    final List<Problem> warnings = new ArrayList<>();

    /** Errors in other templates, which show only where this one includes or extends them. */
    final List<Problem> elsewhere = new ArrayList<>();

    /** Warnings that only an editor shows. */
    final List<Problem> hints = new ArrayList<>();

    final List<Use> uses = new ArrayList<>();

    /** The template functions that it defines. */
    final Set<String> functions = new HashSet<>();

    /** Its {@code {call}} tags. */
    final List<Mention> calls = new ArrayList<>();

    /** Misuses of a library's tag, which are none if a template function has that name. */
    final Map<Problem, String> misuses = new LinkedHashMap<>();

    final List<Origin> includes = new ArrayList<>();
    final Map<Origin, Place> parents = new LinkedHashMap<>();

    /** The blocks that stand in no other block: in a child, those meant to override. */
    final List<Mention> outerBlocks = new ArrayList<>();

    final Set<String> innerBlocks = new HashSet<>();

    /** Whether it extends another template, found or not. */
    boolean child;

    /** Whether it includes a template, or shows a block, whose name is computed. */
    boolean computesNames;

    /** Whether it, or something that it leads to, could not be read: any block may be in there. */
    boolean incomplete;

    /** A name at a place. */
    record Mention(String name, Place place) {}

    Findings(Origin origin) {
        this.origin = origin;
    }

    /** The blocks that are printed where they stand, unless overridden. */
    Set<String> shownBlocks() {
        Set<String> shown = new HashSet<>(innerBlocks);
        if (!child) {
            outerBlocks.forEach(block -> shown.add(block.name()));
        }
        return shown;
    }
}
