package io.github.smarty4j.plugin;

/** Rewrites each run of a template's fixed text after it is parsed. */
@FunctionalInterface
public interface PostFilter {

    /** Returns the text to print. */
    String filter(String text, String templateName);
}
