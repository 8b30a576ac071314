package io.github.smarty4j.tooling.internal.project;

/** What the {@link Goals} need of the build that runs them. */
public interface BuildTool {
    void info(String line);

    void warn(String line);

    void error(String line);

    /** Spells one of the plugin's settings as the build's file does, such as {@code <supplied>}. */
    String setting(String name);

    /** The sentence to add when templates use unknown names. */
    default String adviceOnUnknownNames() {
        return "If the application registers a name in code, list it under " + setting("supplied") + ".";
    }
}
