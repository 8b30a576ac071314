package io.github.smarty4j.internal.builtin.regex;

/** Walks through a subject's matches. */
public interface Search {
    /** Finds the next match. */
    boolean next();

    /** Where a group starts, or -1 if it took no part or does not exist. Group 0 is the whole match. */
    int start(int group);

    /** Where a group ends, or -1. */
    int end(int group);

    /** The highest group that took part in the match. */
    int lastGroup();
}
