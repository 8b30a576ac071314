package io.github.smarty4j.plugin;

/** Rewrites a whole page after it is rendered. */
@FunctionalInterface
public interface OutputFilter {

    /** Returns the page to send. */
    String filter(String page, Context context);
}
