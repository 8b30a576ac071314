package io.github.smarty4j.maven;

import io.github.smarty4j.Theme;
import io.github.smarty4j.tooling.internal.check.Need;
import io.github.smarty4j.tooling.internal.check.Problem;
import io.github.smarty4j.tooling.internal.check.Report;
import io.github.smarty4j.tooling.internal.check.TemplateCheck;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Compiles every template against the project's plugins, and fails the build on an error or an unknown name. */
@Mojo(
        name = "check",
        defaultPhase = LifecyclePhase.PROCESS_CLASSES,
        requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
        threadSafe = true)
public final class CheckMojo extends ProjectMojo {
    /** The names of plugins, objects, classes, constants and resources that the application registers in code. */
    @Parameter(property = "smarty4j.supplied")
    List<String> supplied = List.of();

    /** The directories of themes. The templates are also checked with each of them searched first. */
    @Parameter
    List<String> themes = List.of();

    /** Whether a finding fails the build. If not, it is a warning. */
    @Parameter(property = "smarty4j.failOnError", defaultValue = "true")
    boolean failOnError = true;

    @Override
    void execute(Project project) throws MojoFailureException {
        Set<String> names = new HashSet<>(project.supplied());
        names.addAll(supplied);
        Report report = new TemplateCheck(project.smarty(), project.suffix())
                .supplied(names)
                .themes(themes.stream()
                        .map(theme -> Theme.of(theme, anchor(theme)))
                        .toList())
                .run();
        if (report.isClean()) {
            getLog().info(report.summary());
            return;
        }
        List<Problem> problems = new ArrayList<>(report.errors());
        for (Need need : report.needs()) {
            need.uses().forEach(use -> problems.add(new Problem(use.place(), need.message())));
        }
        Consumer<String> log = failOnError ? getLog()::error : getLog()::warn;
        problems.stream().sorted().forEach(problem -> log.accept(problem.format(project.files())));
        String summary = report.summary() + (report.needs().isEmpty() ? "" : advice());
        if (failOnError) {
            throw new MojoFailureException(summary);
        }
        log.accept(summary);
    }

    private String advice() {
        return classesDirectory.isDirectory()
                ? " If the application registers a name in code, list it under <supplied>."
                : " The project is not compiled, so its plugins are unknown: run \"mvn compile smarty4j:check\".";
    }
}
