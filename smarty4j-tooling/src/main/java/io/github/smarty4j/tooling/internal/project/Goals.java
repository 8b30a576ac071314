package io.github.smarty4j.tooling.internal.project;

import io.github.smarty4j.Extraction;
import io.github.smarty4j.Smarty;
import io.github.smarty4j.Theme;
import io.github.smarty4j.tooling.internal.check.Need;
import io.github.smarty4j.tooling.internal.check.Problem;
import io.github.smarty4j.tooling.internal.check.Report;
import io.github.smarty4j.tooling.internal.declare.DeclarationWriter;
import io.github.smarty4j.tooling.internal.declare.ObservedTypes;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** What the Maven and Gradle plugins do to a project. */
public final class Goals implements Closeable {
    private final OpenProject project;
    private final BuildTool build;

    /** Opens a project, which must have templates. */
    public Goals(ProjectDescription description, BuildTool build) throws IOException, GoalFailure {
        this.build = build;
        try {
            this.project = OpenProject.of(description, build::warn);
        } catch (IllegalArgumentException e) {
            throw new GoalFailure("The Smarty engine cannot be configured: " + e.getMessage(), e);
        }
        TemplateSearch search = TemplateSearch.of(project.smarty(), project.suffix());
        if (search.found().isEmpty()) {
            project.close();
            throw new GoalFailure("No file in " + search.directories() + " has a name that ends in '" + project.suffix()
                    + "'. Set " + build.setting("templateDirs") + " or " + build.setting("suffix") + ".");
        }
    }

    public OpenProject project() {
        return project;
    }

    /** Reports each error, and each use of an unknown name. */
    public void check(boolean failOnError) throws GoalFailure {
        Report report = project.check().run();
        report.warnings().forEach(warning -> build.warn(warning.format(project::file)));
        if (report.isClean()) {
            build.info(report.summary());
            return;
        }
        List<Problem> problems = new ArrayList<>(report.errors());
        for (Need need : report.needs()) {
            need.uses().forEach(use -> problems.add(new Problem(use.place(), need.message())));
        }
        Consumer<String> log = failOnError ? build::error : build::warn;
        problems.stream().sorted().forEach(problem -> log.accept(problem.format(project::file)));
        String summary = report.summary() + (report.needs().isEmpty() ? "" : " " + build.adviceOnUnknownNames());
        if (failOnError) {
            throw new GoalFailure(summary);
        }
        log.accept(summary);
    }

    /** Writes a {@code .pot} file for each domain, unless a template does not parse. */
    public void extract(Path directory) throws IOException, GoalFailure {
        Smarty smarty = project.smarty();
        Extraction extraction = smarty.extractMessages(project.suffix());
        extraction.warnings().forEach(warning -> build.warn(Problem.describe(smarty, warning, project::file)));
        extraction.errors().forEach(error -> build.error(Problem.describe(smarty, error, project::file)));
        if (!extraction.errors().isEmpty()) {
            throw new GoalFailure("Nothing was written, as the messages of "
                    + Report.count(extraction.errors().size(), "template") + " would be missing.");
        }
        for (Path file : extraction.writeTo(directory)) {
            build.info("Wrote " + file);
        }
    }

    /** Writes the types that a run has recorded into the sources of the templates. */
    public void declare(Path types) throws IOException, GoalFailure {
        if (!Files.exists(types)) {
            throw new GoalFailure(
                    types
                            + " does not exist. First run the tests or the application with the option record_types set to that path.");
        }
        ObservedTypes observed = ObservedTypes.read(types);
        Map<Path, Integer> changed = new TreeMap<>(
                new DeclarationWriter(project.smarty(), null, observed, project::file).write(project.suffix()));
        for (Theme theme : project.themes()) {
            changed.putAll(
                    new DeclarationWriter(project.smarty(), theme, observed, project::file).write(project.suffix()));
        }
        changed.keySet().forEach(file -> build.info("Wrote " + file));
        build.info(DeclarationWriter.summary(changed));
    }

    @Override
    public void close() throws IOException {
        project.close();
    }
}
