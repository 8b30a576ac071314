package io.github.smarty4j.tooling.internal.compare;

/** What came of rendering a recording again. */
public enum Verdict {
    IDENTICAL("identical"),
    DIFFERENT("different"),
    /** The engine refused the template, or a ported plugin threw. */
    FAILED("failed"),
    /** The recording lacks something, so the page proves nothing. */
    UNRECORDED("not fully recorded");

    final String words;

    Verdict(String words) {
        this.words = words;
    }
}
