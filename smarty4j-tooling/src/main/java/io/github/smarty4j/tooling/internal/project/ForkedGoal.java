package io.github.smarty4j.tooling.internal.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs a goal in a JVM of its own, for Gradle, whose own JVM may be too old for the project's classes. */
public final class ForkedGoal implements BuildTool {
    private ForkedGoal() {}

    /**
     * Takes the project's file and then one of these. Errors go to standard error.
     *
     * <ul>
     *   <li>{@code extract}, the file in which to list the directories read, and the directory to write to
     *   <li>{@code declare}, the file in which to list the directories read, and the file of recorded types
     *   <li>{@code check}, the file in which to list the directories read, and whether a finding fails
     * </ul>
     */
    public static void main(String[] args) {
        BuildTool build = new ForkedGoal();
        try (Goals goals = new Goals(ProjectFile.read(Path.of(args[0])), build)) {
            if (args[1].equals("extract")) {
                goals.extract(Path.of(args[3]));
            } else if (args[1].equals("declare")) {
                goals.declare(Path.of(args[3]));
            } else {
                goals.check(Boolean.parseBoolean(args[3]));
            }
            Files.write(
                    Path.of(args[2]),
                    goals.project().diskDirectories().stream()
                            .map(Path::toString)
                            .toList());
        } catch (GoalFailure | IOException e) {
            build.error(e instanceof GoalFailure ? String.valueOf(e.getMessage()) : e.toString());
            System.exit(1);
        }
        // An extension of the application may have started a thread.
        System.exit(0);
    }

    @Override
    public void info(String line) {
        System.out.println(line);
    }

    @Override
    public void warn(String line) {
        System.out.println("warning: " + line);
    }

    @Override
    public void error(String line) {
        System.err.println(line);
    }

    @Override
    public String setting(String name) {
        return "smarty4j." + name;
    }
}
