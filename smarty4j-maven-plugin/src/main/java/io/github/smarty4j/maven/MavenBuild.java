package io.github.smarty4j.maven;

import io.github.smarty4j.tooling.internal.project.BuildTool;
import org.apache.maven.plugin.logging.Log;

/** Speaks to the user of a Maven build. */
record MavenBuild(Log log, boolean compiled) implements BuildTool {
    @Override
    public void info(String line) {
        log.info(line);
    }

    @Override
    public void warn(String line) {
        log.warn(line);
    }

    @Override
    public void error(String line) {
        log.error(line);
    }

    @Override
    public String setting(String name) {
        return "<" + name + ">";
    }

    @Override
    public String adviceOnUnknownNames() {
        return compiled
                ? BuildTool.super.adviceOnUnknownNames()
                : "The project is not compiled, so its plugins are unknown: run \"mvn compile smarty4j:check\".";
    }
}
