package io.github.smarty4j.tooling.internal.check;

import java.util.List;

/**
 * What a check found.
 *
 * @param templates how many files were checked
 * @param errors in order of place
 * @param warnings in order of place; they leave a check clean
 * @param needs by kind, the most used first
 */
public record Report(int templates, List<Problem> errors, List<Problem> warnings, List<Need> needs) {
    public boolean isClean() {
        return errors.isEmpty() && needs.isEmpty();
    }

    /** One line of counts. */
    public String summary() {
        String found = isClean()
                ? "no findings"
                : count(errors.size(), "error") + ", " + count(needs.size(), "name") + " to supply";
        if (!warnings.isEmpty()) {
            found = (isClean() ? "" : found + ", ") + count(warnings.size(), "warning");
        }
        return "Checked " + count(templates, "template") + ": " + found + ".";
    }

    /** Writes a number with its noun, as in {@code 2 uses}. */
    public static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
