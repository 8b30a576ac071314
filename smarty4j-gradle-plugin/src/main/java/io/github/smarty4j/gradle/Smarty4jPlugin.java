package io.github.smarty4j.gradle;

import io.github.smarty4j.gradle.internal.CheckTask;
import io.github.smarty4j.gradle.internal.DeclareTask;
import io.github.smarty4j.gradle.internal.DescribeTask;
import io.github.smarty4j.gradle.internal.ExtractTask;
import io.github.smarty4j.gradle.internal.GoalTask;
import io.github.smarty4j.tooling.internal.project.ProjectDescription;
import io.github.smarty4j.tooling.internal.project.ProjectFile;
import java.util.List;
import java.util.Set;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.component.ModuleComponentIdentifier;
import org.gradle.api.artifacts.component.ProjectComponentIdentifier;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileCollection;
import org.gradle.api.plugins.JavaPlugin;
import org.gradle.api.plugins.JavaPluginExtension;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.JavaExec;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.TaskContainer;
import org.gradle.api.tasks.TaskProvider;
import org.gradle.api.tasks.testing.Test;
import org.gradle.jvm.toolchain.JavaToolchainService;
import org.gradle.language.base.plugins.LifecycleBasePlugin;
import org.gradle.process.CommandLineArgumentProvider;

/** The plugin {@code io.github.smarty4j}. */
public final class Smarty4jPlugin implements Plugin<Project> {
    private static final String GROUP = "io.github.smarty4j";
    private static final String VERSION = Smarty4jPlugin.class.getPackage().getImplementationVersion();

    @Override
    public void apply(Project project) {
        project.getPluginManager().apply(JavaPlugin.class);
        DirectoryProperty build = project.getLayout().getBuildDirectory();
        Smarty4jExtension settings = project.getExtensions().create("smarty4j", Smarty4jExtension.class);
        settings.getFailOnError().convention(true);
        settings.getPotDirectory().convention(build.dir("locale"));

        TaskContainer tasks = project.getTasks();
        TaskProvider<CheckTask> check = tasks.register("smarty4jCheck", CheckTask.class, task -> {
            task.setGroup(LifecycleBasePlugin.VERIFICATION_GROUP);
            task.setDescription("Checks the Smarty templates against the project's classes.");
            task.getFailOnError().set(settings.getFailOnError());
            task.getOutputs().upToDateWhen(self -> ((GoalTask) self).readOnlyDeclaredInputs());
        });
        tasks.named(LifecycleBasePlugin.CHECK_TASK_NAME, task -> task.dependsOn(check));
        tasks.register("smarty4jExtract", ExtractTask.class, task -> {
            task.setGroup(LifecycleBasePlugin.BUILD_GROUP);
            task.setDescription("Writes the translatable messages of the Smarty templates to .pot files.");
            task.getPotDirectory().set(settings.getPotDirectory());
        });
        tasks.register("smarty4jDeclare", DeclareTask.class, task -> {
            task.setGroup(LifecycleBasePlugin.BUILD_GROUP);
            task.setDescription("Writes the types recorded in build/types.tsv into the Smarty templates.");
            task.getTypes().set(project.getLayout().getBuildDirectory().file("types.tsv"));
            // They are what records the types.
            task.mustRunAfter(tasks.withType(Test.class), tasks.withType(JavaExec.class));
        });
        configureGoals(project, settings);
        tasks.withType(JavaExec.class).configureEach(task -> {
            if (Set.of("bootRun", "bootTestRun").contains(task.getName())) {
                task.getJvmArgumentProviders().add(new DevelopmentLaunch());
            }
        });
    }

    private static void configureGoals(Project project, Smarty4jExtension settings) {
        JavaPluginExtension java = project.getExtensions().getByType(JavaPluginExtension.class);
        JavaToolchainService toolchains = project.getExtensions().getByType(JavaToolchainService.class);
        SourceSet main = java.getSourceSets().getByName(SourceSet.MAIN_SOURCE_SET_NAME);
        Configuration tooling = project.getConfigurations().create("smarty4jTooling", configuration -> {
            configuration.setCanBeConsumed(false);
            configuration.defaultDependencies(
                    all -> all.add(project.getDependencies().create(GROUP + ":smarty4j-tooling:" + VERSION)));
        });
        TaskProvider<DescribeTask> describe = describe(project, settings, main);
        project.getTasks().withType(GoalTask.class).configureEach(task -> {
            task.getProjectFile().set(describe.flatMap(DescribeTask::getProjectFile));
            task.getClassPath().from(main.getRuntimeClasspath());
            task.getTooling().from(tooling);
            task.getDirectories().from(onDisk(settings.getTemplateDirs()), onDisk(settings.getThemes()));
            task.getLauncher().set(toolchains.launcherFor(java.getToolchain()));
            task.getReadDirectories()
                    .set(project.getLayout().getBuildDirectory().file("smarty4j/" + task.getName() + ".txt"));
        });
    }

    private static TaskProvider<DescribeTask> describe(Project project, Smarty4jExtension settings, SourceSet main) {
        Configuration runtime = project.getConfigurations().getByName(main.getRuntimeClasspathConfigurationName());
        runtime.getIncoming()
                .afterResolve(resolved -> resolved.getResolutionResult().allComponents(component -> {
                    if (component.getId() instanceof ModuleComponentIdentifier module
                            && module.getModule().equals("smarty4j-core")
                            && !module.getVersion().equals(VERSION)) {
                        project.getLogger()
                                .warn("The project uses smarty4j " + module.getVersion()
                                        + ", but its templates are read by " + VERSION
                                        + ". Give the plugin the same version.");
                    }
                }));
        return project.getTasks().register("smarty4jProject", DescribeTask.class, task -> {
            task.setGroup("IDE");
            task.setDescription("Describes the project for the Smarty language server.");
            task.getBase().set(project.getLayout().getProjectDirectory());
            task.getClassPath().from(main.getRuntimeClasspath());
            task.getScanned().from(main.getOutput().getClassesDirs(), ownDependencies(project, runtime));
            task.getResources().from(main.getResources().getSourceDirectories());
            task.getSources().from(main.getAllSource().getSourceDirectories());
            task.getSettings().set(settings);
            task.getProjectFile().set(project.getLayout().getBuildDirectory().file(ProjectFile.NAME));
        });
    }

    private static FileCollection ownDependencies(Project project, Configuration runtime) {
        return runtime.getIncoming()
                .artifactView(view -> view.componentFilter(id -> id instanceof ProjectComponentIdentifier
                        || (id instanceof ModuleComponentIdentifier module
                                && ProjectDescription.isOwnGroup(
                                        module.getGroup(), project.getGroup().toString()))))
                .getFiles();
    }

    private static Provider<List<String>> onDisk(Provider<List<String>> locations) {
        return locations.map(all -> all.stream()
                .filter(location -> !location.startsWith("classpath:"))
                .toList());
    }

    /** Tells the starter that a developer has launched the application. */
    private static final class DevelopmentLaunch implements CommandLineArgumentProvider {
        @Override
        public Iterable<String> asArguments() {
            return List.of("-Dsmarty4j.launch=bootRun");
        }
    }
}
