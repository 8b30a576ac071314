package io.github.smarty4j.tooling.internal.project;

/** Fails a build. The message is all that its user needs. */
public final class GoalFailure extends Exception {
    private static final long serialVersionUID = 1L;

    GoalFailure(String message) {
        super(message);
    }

    GoalFailure(String message, Throwable cause) {
        super(message, cause);
    }
}
