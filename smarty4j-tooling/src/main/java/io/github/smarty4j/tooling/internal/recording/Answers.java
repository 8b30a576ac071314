package io.github.smarty4j.tooling.internal.recording;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What was answered to each question, to be given again in the same order. The last answer is repeated. */
public final class Answers<T> {
    private final Map<String, Deque<T>> answers = new HashMap<>();

    public void add(String question, T answer) {
        answers.computeIfAbsent(question, key -> new ArrayDeque<>()).add(answer);
    }

    /** Returns null for a question that was never asked. */
    public @Nullable T next(String question) {
        Deque<T> left = answers.get(question);
        return left == null ? null : left.size() > 1 ? left.remove() : left.element();
    }
}
