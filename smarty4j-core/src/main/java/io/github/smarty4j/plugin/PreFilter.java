package io.github.smarty4j.plugin;

/** Rewrites a template's source before it is parsed. */
@FunctionalInterface
public interface PreFilter {

    /** Returns the source to parse. */
    String filter(String source, String templateName);

    /** A pre-filter that is also told the {@code compile_id}. A template is compiled once for each id. */
    @FunctionalInterface
    interface WithCompileId extends PreFilter {

        /** Returns the source to parse. The id is empty if the render has none. */
        String filter(String source, String templateName, String compileId);

        @Override
        default String filter(String source, String templateName) {
            return filter(source, templateName, "");
        }
    }
}
