package io.github.smarty4j.gradle.internal;

import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.UntrackedTask;

/** Writes the translatable messages of the templates to a {@code .pot} file for each domain. */
@UntrackedTask(because = "it may write among the resources that it reads, and beside translations that it does not own")
public abstract class ExtractTask extends GoalTask {
    @Internal
    public abstract DirectoryProperty getPotDirectory();

    @TaskAction
    public void extract() {
        run("extract", getPotDirectory().get());
    }
}
