package io.github.smarty4j.plugin;

/** What stands between a block plugin's tags. The plugin may render it never, once or many times before it returns. */
@FunctionalInterface
public interface Body {

    /** Runs the body with the variables as they are now, and returns its markup. */
    String render();
}
