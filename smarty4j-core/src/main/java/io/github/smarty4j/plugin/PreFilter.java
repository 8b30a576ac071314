package io.github.smarty4j.plugin;

/** Rewrites a template's source before it is parsed. */
@FunctionalInterface
public interface PreFilter {

    /** Returns the source to parse. */
    String filter(String source, String templateName);
}
