package io.github.smarty4j.gradle.internal;

import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.TaskAction;
import org.gradle.work.DisableCachingByDefault;

/** Compiles every template against the project's classes, and fails the build on an error or an unknown name. */
@DisableCachingByDefault(because = "the project's file holds absolute paths")
public abstract class CheckTask extends GoalTask {
    @Input
    public abstract Property<Boolean> getFailOnError();

    @TaskAction
    public void check() {
        run("check", getFailOnError().get());
    }
}
