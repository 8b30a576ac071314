package io.github.smarty4j.gradle.internal;

import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.UntrackedTask;

/** Writes the types that a run has recorded into the templates' sources. */
@UntrackedTask(because = "it changes the templates that it reads")
public abstract class DeclareTask extends GoalTask {
    @Internal
    public abstract RegularFileProperty getTypes();

    @TaskAction
    public void declare() {
        run("declare", getTypes().get());
    }
}
