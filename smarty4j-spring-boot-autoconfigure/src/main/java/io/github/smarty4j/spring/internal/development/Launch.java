package io.github.smarty4j.spring.internal.development;

import java.util.Objects;
import java.util.regex.Pattern;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;

/** Recognises the ways of starting an application that only a developer uses. */
public final class Launch {

    private Launch() {}

    /** Tells whether DevTools is active, or {@code spring-boot:run} or {@code bootRun} started this process. */
    public static boolean isDevelopment(Environment environment) {
        // The Gradle plugin marks bootRun so, and not by smarty.development, which would overrule the application's.
        if ("bootRun".equals(environment.getProperty("smarty4j.launch"))) {
            return true;
        }
        // DevTools adds this property source to a development launch, and to any server that it may update from afar.
        if (environment instanceof ConfigurableEnvironment configurable
                && configurable.getPropertySources().contains("devtools")
                && !environment.containsProperty("spring.devtools.remote.secret")) {
            return true;
        }
        // The goal leaves no mark in the process that it forks. Windows hides a parent's command line, but there
        // Maven's script puts its arguments in the environment.
        return hasRunGoal(ProcessHandle.current()
                .parent()
                .flatMap(parent -> parent.info().commandLine())
                .orElseGet(() -> Objects.toString(System.getenv("MAVEN_CMD_LINE_ARGS"), "")));
    }

    static boolean hasRunGoal(String commandLine) {
        return commandLine.contains("spring-boot")
                && Pattern.compile("(^|[\\s:])spring-boot(-maven-plugin)?(:[\\w.-]+)?:(test-)?run(@\\S+)?(\\s|$)")
                        .matcher(commandLine)
                        .find();
    }
}
